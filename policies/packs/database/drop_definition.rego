# METADATA
# title: Drops an index, a view or another definition
# description: No rows are lost, but the queries that rely on it fail or slow down.
# custom:
#   verdict: {standard: pass, strict: ask}
#   safer: Make the change in a migration, where it is reviewed and can be undone.
#   about: [has:statements]
package packs.database.drop_definition

import data.lib.finding
import data.lib.statements

findings contains finding.on(statement) if {
	some statement in statements.lasting
	statement.verb == "drop"
	statement.object in {
		"index", "view", "constraint", "sequence",
		"function", "procedure", "trigger", "type", "extension",
	}
}
