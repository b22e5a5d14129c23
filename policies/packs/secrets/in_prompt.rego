# METADATA
# title: Secret in a prompt
# description: The prompt holds a secret, which would go to the model's provider and stay in the conversation.
# custom:
#   verdict: deny
#   safer: Put it in an environment variable or an ignored file, and send the prompt again with that name in its place.
#   about: [has:secrets]
package packs.secrets.in_prompt

import data.lib.secret

findings contains secret.on(found, "the prompt") if {
	some found in input.secrets
	found.place == "prompt"
}
