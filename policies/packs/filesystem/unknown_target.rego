# METADATA
# title: Deletes a path that cannot be known
# description: The path to delete depends on something that the gate cannot see.
# custom:
#   verdict: {standard: pass, strict: ask}
#   safer: Write the path out.
#   about: [effect:delete unknown]
package packs.filesystem.unknown_target

import data.lib.effects
import data.lib.finding

findings contains finding.on(effect) if {
	some effect in input.effects
	effects.destroys(effect)
	effect.zone == "unknown"
}
