# METADATA
# title: Removes every container
# description: This takes the containers of every project on the machine, with whatever was written inside them.
# custom:
#   verdict: {lenient: warn, standard: ask}
#   safer: Remove your own by name, or those of this project with `docker compose down`.
#   about: ["program:docker rm", "program:docker container"]
package packs.containers.remove_all

import data.lib.finding

findings contains finding.on(command) if {
	some command in input.commands
	_is(command, [["rm"], ["container", "rm"]])
	_takes_all(command)
}

_takes_all(command) if command.options.all

# The names come from elsewhere, and the same action lists containers with nothing to narrow them.
_takes_all(command) if {
	_has_unknown_names(command)
	some listing in input.commands
	_is(listing, [["ps"], ["container", "ls"]])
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

_is(command, spellings) if {
	command.program == "docker"
	not command.dry_run
	some words in spellings
	array.slice(command.words, 0, count(words)) == words
}
