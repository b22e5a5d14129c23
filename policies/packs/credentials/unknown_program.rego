# METADATA
# title: Gives a credential file to an unknown program
# description: The gate does not know this program, which may show or send the file.
# custom:
#   verdict: {lenient: pass, standard: ask}
#   safer: Pass the file through the program's own option for it, such as --env-file.
#   about: [effect:read credential]
package packs.credentials.unknown_program

import data.lib.finding

findings contains finding.on_path(effect) if {
	some effect in input.effects
	"assumed" in effect.modes
}
