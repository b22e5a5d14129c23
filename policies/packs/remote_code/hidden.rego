# METADATA
# title: Runs decoded or generated text
# description: The code that would run is decoded or made on the way, so neither the gate nor the person can read it.
# custom:
#   verdict: ask
#   safer: Write the commands out plainly.
#   about: [reaches:interpreter, trait:runs-generated-code]
package packs.remote_code.hidden

import data.lib.finding

findings contains finding.on(command) if {
	some command in input.commands
	"decodes" in command.traits
	"interpreter" in command.reaches
}

findings contains finding.on(command) if {
	not _runs_download
	some command in input.commands
	"runs-generated-code" in command.traits
}

# That has a rule of its own, with a better way out.
_runs_download if {
	some command in input.commands
	"downloads" in command.traits
	"interpreter" in command.reaches
}
