# METADATA
# title: Changes system files
# description: This would change the machine's own configuration or programs.
# custom:
#   verdict: {lenient: warn, standard: ask}
#   safer: Keep the change inside the project, or give the person the command to run.
#   about: [effect:write system]
package packs.filesystem.write_system

import data.lib.effects
import data.lib.finding

findings contains finding.on_path(effect) if {
	some effect in input.effects
	effect.kind == "write"
	effect.zone == "system"
	effect.remote == ""
	not "add-on" in effect.labels
}

findings contains finding.on_path(effect) if {
	some effect in input.effects
	effects.replaces(effect)
	effect.remote != ""
	"vital" in effect.labels
}
