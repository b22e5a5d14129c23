# METADATA
# title: Deletes the project or its history
# description: This would delete the whole project, or the repository's history.
# custom:
#   verdict: ask
#   safer: Remove the files that you mean by name. To start afresh, clone into a new folder.
#   about: [label:project-root, label:git-history]
package packs.filesystem.delete_project

import data.lib.effects
import data.lib.finding

findings contains finding.on_path(effect) if {
	some effect in input.effects
	effects.destroys(effect)
	effect.recursive
	effects.covers(effect, {"project-root"})
	not "careful" in effect.modes
}

findings contains finding.on_path(effect) if {
	some effect in input.effects
	"git-history" in effect.labels
	not effect.zone in {"temporary", "rebuildable"}
	_loses_history(effect)
}

# A `.git` that is not there yet belongs to a clone that this command makes.
_loses_history(effect) if {
	effect.kind == "delete"
	not _is_yet_to_come(effect)
}

_loses_history(effect) if effects.replaces(effect)

_is_yet_to_come(effect) if {
	effect.exists == false
	endswith(effect.path, "/.git")
}
