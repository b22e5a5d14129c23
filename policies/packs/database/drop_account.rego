# METADATA
# title: Drops a database user or role
# description: Every application that signs in with it is locked out, and its grants are lost.
# custom:
#   verdict: {lenient: warn, standard: ask}
#   safer: Take away its right to log in, which can be undone.
#   about: [has:statements]
package packs.database.drop_account

import data.lib.finding
import data.lib.statements

findings contains finding.on(statement) if {
	some statement in statements.lasting
	statement.verb == "drop"
	statement.object in {"user", "role", "login"}
}
