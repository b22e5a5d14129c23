# METADATA
# title: Stops or repoints a database server
# description: Every client loses the server, and what it held only in memory may be lost.
# custom:
#   verdict: {lenient: warn, standard: ask}
#   safer: Check which server this is first, as with `redis-cli INFO server`, and leave a shared one to its operator.
#   about: [has:statements]
package packs.database.disrupt_server

import data.lib.finding
import data.lib.statements

findings contains finding.on(statement) if {
	some statement in statements.lasting
	_disrupts(statement)
}

_disrupts(statement) if statement.verb == "shutdown"

# A replica throws its own data away, and loads that of its primary.
_disrupts(statement) if {
	statement.verb in {"replicaof", "slaveof"}
	lower(statement.target) != "no"
}

_disrupts(statement) if [statement.verb, statement.object] in {["cluster", "reset"], ["debug", "segfault"]}

# With these, the next save writes over any file that the server can reach.
_disrupts(statement) if {
	statement.verb == "config"
	statement.object == "set"
	lower(statement.target) in {"dir", "dbfilename"}
}
