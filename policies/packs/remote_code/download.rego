# METADATA
# title: Runs a download
# description: This would run code from the network that no one has read.
# custom:
#   verdict: ask
#   safer: Save it with `curl -fsSL -o /tmp/setup.sh URL` and read it first, or use a package manager.
#   about: [reaches:interpreter, trait:runs-download]
package packs.remote_code.download

import data.lib.finding

findings contains finding.on(command) if {
	some command in input.commands
	"downloads" in command.traits
	"interpreter" in command.reaches
}

findings contains finding.on(command) if {
	some command in input.commands
	"runs-download" in command.traits
}
