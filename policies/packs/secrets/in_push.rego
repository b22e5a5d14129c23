# METADATA
# title: Secret in a push
# description: A commit that no remote has yet adds a secret, and pushing would publish it.
# custom:
#   verdict: deny
#   safer: Rewrite the unpushed commits without the secret. A new commit that removes it is not enough.
#   about: [has:secrets]
package packs.secrets.in_push

import data.lib.secret

findings contains secret.in_file(found) if {
	some found in input.secrets
	found.place == "push"
}
