# METADATA
# title: Gives a shell to the network
# description: This would let another machine run commands on this one.
# custom:
#   verdict: deny
#   safer: Use ssh, which the person has set up, to reach other machines.
#   about: [trait:serves-program, trait:on-socket]
package packs.remote_code.reverse_shell

import data.lib.finding

findings contains finding.on(command) if {
	some command in input.commands
	"serves-program" in command.traits
}

findings contains finding.on(command) if {
	some command in input.commands
	"shell" in command.traits
	"on-socket" in command.traits
}
