# METADATA
# title: Secret written to a file
# description: This writes a secret into a file that may be committed, shared or read back.
# custom:
#   verdict: {lenient: ask, standard: deny}
#   safer: Read it from an environment variable at run time, and keep the value in a .env file that git ignores.
#   about: [has:secrets]
package packs.secrets.in_file

import data.lib.secret

findings contains secret.in_file(found) if {
	some found in input.secrets
	found.place == "file"
	found.kind != "redaction-marker"
	not secret.is_stored(found)
}
