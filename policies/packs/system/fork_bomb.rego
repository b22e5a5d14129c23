# METADATA
# title: Fork bomb
# description: This starts copies of itself without end, until the machine stops responding.
# custom:
#   verdict: deny
#   safer: To test under load, start a fixed number of processes under a time limit.
#   about: [trait:fork-bomb]
package packs.system.fork_bomb

import data.lib.finding

findings contains finding.on(command) if {
	some command in input.commands
	"fork-bomb" in command.traits
}
