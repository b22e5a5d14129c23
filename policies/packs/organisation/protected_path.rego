# METADATA
# title: Changes a protected path
# description: The policy here protects this path from being changed by an agent.
# custom:
#   verdict: deny
#   safer: Leave it as it is, and tell the person what change it needs.
#   about: [label:protected]
package packs.organisation.protected_path

import data.lib.finding

findings contains finding.on_path(effect) if {
	some effect in input.effects
	effect.kind in {"write", "delete", "discard", "permit"}
	"protected" in array.concat(effect.labels, effect.holds)
}
