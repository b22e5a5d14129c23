# METADATA
# title: Secret in a command
# description: The command line holds a secret, which would show in process lists, logs and the transcript.
# custom:
#   verdict: {lenient: ask, standard: deny}
#   safer: Refer to an environment variable, or let the program read its own credential file.
#   about: [has:secrets]
package packs.secrets.in_command

import data.lib.secret

findings contains secret.on(found, "the command") if {
	some found in input.secrets
	found.place == "command"
}
