# METADATA
# title: Runs code that cannot be read
# description: The gate could not read the code that this would run.
# custom:
#   verdict: {standard: pass, strict: ask}
#   safer: Run the commands themselves, or a script in the project.
#   about: [gap:code]
package packs.gate.unknown_code

import data.lib.finding

findings contains finding.with_detail(gap, $"Cause: {gap.cause}.") if {
	some gap in input.gaps
	gap.kind == "code"
}
