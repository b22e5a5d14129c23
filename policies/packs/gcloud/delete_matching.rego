# METADATA
# title: Deletes every object that matches a wildcard
# description: Unless the bucket keeps versions or soft-deleted objects, they cannot be brought back.
# custom:
#   verdict: {standard: ask, strict: deny}
#   safer: See what matches with `gcloud storage ls "gs://BUCKET/**"`.
#   about: ["program:gsutil rm", "program:gcloud storage"]
package packs.gcloud.delete_matching

import data.lib.finding

# A row cannot look for a literal *. A recursive deletion is gcloud.delete-storage.
findings contains finding.on(command) if {
	some command in input.commands
	command.program in {"gsutil", "gcloud"}
	"rm" in command.words
	not command.dry_run
	not command.options.recursive
	some word in command.words
	startswith(word, "gs://")
	contains(word, "*")
}
