# METADATA
# description: Evaluates the rules that the gate routed this action to.
package hookgate

import data.lib.rows

# METADATA
# description: A look-up by full key touches one rule, where a wildcard would have V8 compile them all.
# entrypoint: true
findings contains object.union(finding, {"rule": rule.id}) if {
	some rule in input.route.packages
	some finding in data.packs[rule.pack][rule.name].findings
}

findings contains {"rule": row.id, "fragment": command.text} if {
	some row in input.route.rows
	some command in input.commands
	not command.dry_run
	some spelling in row.spellings
	rows.spells(command, spelling)
	every exempt in row.exempt {
		not rows.spells(command, exempt)
	}
}
