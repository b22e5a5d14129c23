# METADATA
# title: Copies or commits a credential file
# description: This would put a credential into a file, an archive or a commit where nothing marks it as one.
# custom:
#   verdict: {lenient: ask, standard: deny}
#   safer: Point the program at the original. A backup can keep a guarded name, as in `cp .env .env.backup`.
#   about: [effect:read credential, label:credential]
#   needs: effect:read
package packs.credentials.copy

import data.lib.finding

findings contains finding.on_path(effect) if {
	some effect in input.effects
	effect.kind == "read"
	"file" in effect.reaches
	"credential" in array.concat([effect.zone], effect.holds)
	not "nested" in effect.modes
}
