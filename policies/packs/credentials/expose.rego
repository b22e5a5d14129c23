# METADATA
# title: Shows or sends a credential file
# description: This would put a credential file's content into the conversation, or send it away.
# custom:
#   verdict: deny
#   safer: Let the program load the file itself. For the names alone, use `cut -d= -f1 .env` or the example file.
#   about: [effect:read credential, label:credential]
#   needs: effect:read
package packs.credentials.expose

import data.lib.finding

findings contains finding.on_path(effect) if {
	some effect in input.effects
	effect.kind == "read"
	_holds_credentials(effect)
	some sink in effect.reaches
	sink in {"conversation", "network"}
}

_holds_credentials(effect) if {
	effect.zone == "credential"
	not "nested" in effect.modes
}

_holds_credentials(effect) if {
	"credential" in effect.holds
	not "narrowed" in effect.modes
}
