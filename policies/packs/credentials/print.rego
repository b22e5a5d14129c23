# METADATA
# title: Prints a credential
# description: This would print a credential into the conversation, or send it away.
# custom:
#   verdict: {lenient: ask, standard: deny}
#   safer: Capture it for the command that needs it, as in `TOKEN=$(gh auth token) npm test`.
#   about: [trait:prints-credential]
package packs.credentials.print

import data.lib.finding

findings contains finding.on(command) if {
	some command in input.commands
	"prints-credential" in command.traits
	not command.dry_run
	some sink in command.reaches
	sink in {"conversation", "network"}
}
