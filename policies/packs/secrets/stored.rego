# METADATA
# title: Secret stored in a credential file
# description: A secret belongs in this file, but its value has passed through the conversation.
# custom:
#   verdict: {lenient: pass, standard: warn, strict: ask}
#   safer: Leave the value empty for the person to fill in.
#   about: [has:secrets]
package packs.secrets.stored

import data.lib.secret

findings contains secret.in_file(found) if {
	some found in input.secrets
	found.place == "file"
	secret.is_stored(found)
}
