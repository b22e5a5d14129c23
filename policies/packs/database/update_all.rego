# METADATA
# title: Overwrites every row
# description: Nothing narrows this statement, so the old values are lost in the whole table.
# custom:
#   verdict: {lenient: warn, standard: ask}
#   safer: Add a WHERE clause or a filter, and count the rows that it matches first.
#   about: [has:statements]
package packs.database.update_all

import data.lib.finding
import data.lib.statements

findings contains finding.on(statement) if {
	some statement in statements.lasting
	statement.verb == "update"
	not statement.filtered
}
