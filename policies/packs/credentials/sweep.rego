# METADATA
# title: Takes in a credential file along with a folder
# description: This folder holds a credential file, and its secrets would be shown, sent or committed with the rest.
# custom:
#   verdict: {standard: ask, strict: deny}
#   safer: Leave that file out, as in `grep -r --exclude=.env TEXT .`, or name the folders that you need.
#   about: [effect:read credential]
package packs.credentials.sweep

import data.lib.finding

findings contains finding.on_path(effect) if {
	some effect in input.effects
	"nested" in effect.modes
	some sink in effect.reaches
	sink in {"conversation", "network"}
}

findings contains finding.on_path(effect) if {
	some effect in input.effects
	"nested" in effect.modes
	"commit" in effect.modes
}
