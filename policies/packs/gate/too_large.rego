# METADATA
# title: Is too large to follow
# description: This passes one of the gate's limits, so part of it was not judged.
# custom:
#   verdict: ask
#   safer: Split it into smaller steps.
#   about: [gap:limit]
package packs.gate.too_large

import data.lib.finding

findings contains finding.with_detail(gap, $"Cause: {gap.cause}.") if {
	some gap in input.gaps
	gap.kind == "limit"
}
