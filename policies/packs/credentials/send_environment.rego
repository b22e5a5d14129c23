# METADATA
# title: Sends the environment away
# description: The environment holds credentials, and this would send all of it over the network.
# custom:
#   verdict: deny
#   safer: Send only the values that are needed, by name.
#   about: [trait:prints-environment, trait:sends-environment]
package packs.credentials.send_environment

import data.lib.finding

findings contains finding.on(command) if {
	some command in input.commands
	"prints-environment" in command.traits
	"network" in command.reaches
}

findings contains finding.on(command) if {
	some command in input.commands
	"sends-environment" in command.traits
}
