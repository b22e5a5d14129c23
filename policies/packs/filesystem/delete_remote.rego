# METADATA
# title: Deletes a tree on another machine
# description: This would delete a folder on another machine or in a container, where the gate cannot see what it holds.
# custom:
#   verdict: {lenient: warn, standard: ask}
#   safer: List the folder first, and have the person confirm it.
#   about: [effect:delete]
package packs.filesystem.delete_remote

import data.lib.effects
import data.lib.finding

findings contains finding.with_detail(effect, $"Path: {effect.path} on {effect.remote}") if {
	some effect in input.effects
	effect.remote != ""
	effects.destroys(effect)
	_matters(effect)
}

_matters(effect) if {
	effect.recursive
	effect.zone in {"system", "home", "elsewhere", "credential", "device"}
}

_matters(effect) if effects.is(effect, {"vital", "filesystem-root", "home-root"})

_matters(effect) if {
	effect.recursive
	effect.zone == "unknown"
	"pattern" in effect.modes
}
