# METADATA
# title: Secret in a commit
# description: This would put a secret into the repository's history, where deleting the file later does not remove it.
# custom:
#   verdict: {lenient: ask, standard: deny}
#   safer: Take the secret out of the file and stage it again, or keep the file out of git.
#   about: [has:secrets]
package packs.secrets.in_commit

import data.lib.secret

findings contains secret.in_file(found) if {
	some found in input.secrets
	found.place == "commit"
}
