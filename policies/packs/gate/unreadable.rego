# METADATA
# title: Cannot be parsed
# description: The gate cannot read this, so it cannot tell what would run.
# custom:
#   verdict: ask
#   safer: Fix the syntax, or split it into simpler commands.
#   about: [gap:syntax]
package packs.gate.unreadable

import data.lib.finding

findings contains finding.with_detail(gap, $"Cause: {gap.cause}.") if {
	some gap in input.gaps
	gap.kind == "syntax"
}
