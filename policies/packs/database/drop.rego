# METADATA
# title: Drops a table, a column or a database
# description: The data in it goes too, and only a backup brings it back.
# custom:
#   verdict: {standard: ask, strict: deny}
#   safer: Rename it first, and drop it in a reviewed migration once nothing misses it.
#   about: [has:statements]
package packs.database.drop

import data.lib.finding
import data.lib.statements

findings contains finding.on(statement) if {
	some statement in statements.lasting
	statement.verb == "drop"
	statement.object in {
		"database", "schema", "keyspace", "tablespace", "owned",
		"table", "collection", "partition", "column",
	}
}
