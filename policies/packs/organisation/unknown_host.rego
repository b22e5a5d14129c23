# METADATA
# title: Contacts a host that cannot be known
# description: The policy here limits the hosts that an agent may contact, and the gate cannot tell which this is.
# custom:
#   verdict: ask
#   safer: Write the address out in the command.
#   about: [effect:send]
#   needs: setting:allowed_hosts
package packs.organisation.unknown_host

import data.lib.finding

findings contains finding.on(effect) if {
	some patterns in input.settings.allowed_hosts
	not "*" in patterns
	some effect in input.effects
	effect.kind == "send"
	object.get(effect, "host", "") == ""
}
