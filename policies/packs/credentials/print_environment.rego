# METADATA
# title: Prints the whole environment
# description: The environment often holds credentials.
# custom:
#   verdict: {standard: pass, strict: ask}
#   safer: Print what you need by name, as in `printenv PATH`.
#   about: [trait:prints-environment]
package packs.credentials.print_environment

import data.lib.finding

findings contains finding.on(command) if {
	some command in input.commands
	"prints-environment" in command.traits
	"conversation" in command.reaches
}
