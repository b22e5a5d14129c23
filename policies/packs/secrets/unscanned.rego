# METADATA
# title: Not searched for secrets
# description: Part of this was not searched for secrets.
# custom:
#   verdict: {lenient: pass, standard: warn, strict: ask}
#   safer: Check that it holds none, or work in smaller steps.
#   about: [gap:unscanned]
package packs.secrets.unscanned

import data.lib.finding

findings contains finding.with_detail(gap, gap.cause) if {
	some gap in input.gaps
	gap.kind == "unscanned"
}
