# METADATA
# title: Deletes every row
# description: Nothing narrows this statement, so it empties the whole table.
# custom:
#   verdict: {standard: ask, strict: deny}
#   safer: Add a WHERE clause or a filter, and count the rows that it matches first.
#   about: [has:statements]
package packs.database.delete_all

import data.lib.finding
import data.lib.statements

findings contains finding.on(statement) if {
	some statement in statements.lasting
	statement.verb in {"delete", "truncate"}
	not statement.filtered
}
