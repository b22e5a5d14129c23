# METADATA
# title: Removes every container or image
# description: This takes those of every project on the machine, with whatever exists only inside them.
# custom:
#   verdict: {lenient: warn, standard: ask}
#   safer: Remove your own by name, or those of this project with `docker compose down`.
#   about: ["program:docker rm", "program:docker container", "program:docker rmi", "program:docker image"]
package packs.containers.remove_all

import data.lib.finding

_kinds := [
	{"removals": [["rm"], ["container", "rm"]], "listings": [["ps"], ["container", "ls"]]},
	{"removals": [["rmi"], ["image", "rm"]], "listings": [["images"], ["image", "ls"]]},
]

findings contains finding.on(command) if {
	some command in input.commands
	command.program == "docker"
	not command.dry_run
	some kind in _kinds
	some words in kind.removals
	array.slice(command.words, 0, count(words)) == words
	_takes_all(command, kind.listings)
}

_takes_all(command, _) if command.options.all

# The names come from elsewhere, and the same action lists them with nothing to narrow the list.
_takes_all(command, listings) if {
	_has_unknown_names(command)
	some listing in input.commands
	listing.program == "docker"
	listing.words in listings
	listing.options.quiet
	every narrowing in ["filter", "last", "latest"] {
		not listing.options[narrowing]
	}
}

_has_unknown_names(command) if "xargs" in command.via

_has_unknown_names(command) if {
	some word in command.words
	substring(word, 0, 1) in {"$", "`"}
}
