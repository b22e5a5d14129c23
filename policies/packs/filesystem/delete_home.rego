# METADATA
# title: Deletes home, or a whole folder in it
# description: This would delete a home folder or one of its main folders, which cannot be undone.
# custom:
#   verdict: deny
#   safer: Delete only the files that the task made, by name, or ask the person to do it.
#   about: [effect:delete]
package packs.filesystem.delete_home

import data.lib.effects
import data.lib.finding

findings contains finding.on_path(effect) if {
	some effect in input.effects
	effect.remote == ""
	effects.destroys(effect)
	effect.recursive
	_is_home(effect)
}

_is_home(effect) if effects.covers(effect, {"home-root"})

_is_home(effect) if {
	effect.zone in {"home", "credential"}
	"top-level" in effect.labels
}
