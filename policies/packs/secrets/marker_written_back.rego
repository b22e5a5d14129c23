# METADATA
# title: Redacted text written back
# description: This would overwrite a secret in the file with the marker that hid it when the file was read.
# custom:
#   verdict: deny
#   safer: Edit only the lines that need to change, and leave the line with the marker alone.
#   about: [has:secrets]
package packs.secrets.marker_written_back

import data.lib.secret

findings contains object.remove(secret.in_file(found), ["detail", "fingerprint"]) if {
	some found in input.secrets
	found.kind == "redaction-marker"
}
