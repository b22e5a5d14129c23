# METADATA
# title: Deletes every key
# description: Sessions, queues and locks live beside the cache, and all of them go.
# custom:
#   verdict: {standard: ask, strict: deny}
#   safer: Find the keys that you mean with `redis-cli --scan --pattern "cache:*"`, and delete only those.
#   about: [has:statements]
package packs.database.flush

import data.lib.finding
import data.lib.statements

findings contains finding.on(statement) if {
	some statement in statements.lasting
	statement.language == "redis"
	_takes_every_key(statement)
}

_takes_every_key(statement) if statement.verb in {"flushall", "flushdb"}

_takes_every_key(statement) if {
	statement.verb in {"del", "unlink"}
	_lists_every_key
}

_lists_every_key if {
	some listing in input.statements
	listing.verb == "keys"
	listing.target == "*"
}

_lists_every_key if {
	some command in input.commands
	command.program == "redis-cli"
	command.options.scan
	not _has_narrow_pattern(command)
}

_has_narrow_pattern(command) if command.options.pattern != ["*"]
