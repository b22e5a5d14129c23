# METADATA
# title: Runs a program that cannot be known
# description: Which program runs depends on something that the gate cannot see.
# custom:
#   verdict: {standard: pass, strict: ask}
#   safer: Name the program.
#   about: [gap:program]
package packs.gate.unknown_program

import data.lib.finding

findings contains finding.with_detail(gap, $"Cause: {gap.cause}.") if {
	some gap in input.gaps
	gap.kind == "program"
}
