# METADATA
# title: Deletes a tree that another command names
# description: The folder to delete comes from a program's output or a file, so the gate cannot tell what would be lost.
# custom:
#   verdict: {lenient: pass, standard: ask}
#   safer: Print the list first, then delete those paths by name.
#   about: [label:computed]
package packs.filesystem.computed_target

import data.lib.effects
import data.lib.finding

findings contains finding.on(effect) if {
	some effect in input.effects
	effects.destroys(effect)
	effect.recursive
	effect.zone == "unknown"
	"computed" in effect.labels
}
