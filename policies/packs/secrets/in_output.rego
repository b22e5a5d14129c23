# METADATA
# title: Secret in a tool's output
# description: The output holds a secret. Where the agent allows it, a "redacted" marker stands in its place.
# custom:
#   verdict: warn
#   safer: Carry on without the value. Edit around a marker, and never write one to a file.
#   about: [has:secrets]
package packs.secrets.in_output

import data.lib.secret

findings contains secret.on(object.union(found, {"line": 0}), "the output") if {
	some found in input.secrets
	found.place == "output"
}
