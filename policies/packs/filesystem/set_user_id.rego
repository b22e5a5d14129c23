# METADATA
# title: Makes a program run as its owner
# description: A set-user-id program gives its owner's rights to anyone who starts it.
# custom:
#   verdict: ask
#   safer: Run it through sudo when it needs those rights.
#   about: [trait:sets-user-id]
package packs.filesystem.set_user_id

import data.lib.finding

findings contains finding.on(command) if {
	some command in input.commands
	"sets-user-id" in command.traits
}
