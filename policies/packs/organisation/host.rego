# METADATA
# title: Contacts a host that is not allowed
# description: The policy here limits the hosts that an agent may contact, and this one is not among them.
# custom:
#   verdict: deny
#   safer: Use an allowed host, or tell the person which host is needed and why.
#   about: [effect:send]
#   needs: setting:allowed_hosts
package packs.organisation.host

import data.lib.allowlist
import data.lib.finding

findings contains finding.with_detail(effect, $"Host: {effect.host}") if {
	some effect in input.effects
	effect.kind == "send"
	host := trim_suffix(effect.host, ".")
	not host in {"", "localhost", "127.0.0.1", "0.0.0.0", "::1", "[::1]"}
	allowlist.refuses(input.settings.allowed_hosts, host)
}
