# METADATA
# title: Deletes from the root if a variable is empty
# description: The path starts with a variable that is not set here. If it is empty, this hits the root or the system.
# custom:
#   verdict: ask
#   safer: Write the path out, or make an empty value fail, as in `rm -rf "${DIR:?}/cache"`.
#   about: [label:maybe-root]
package packs.filesystem.unset_variable

import data.lib.effects
import data.lib.finding

findings contains finding.on_path(effect) if {
	some effect in input.effects
	effect.kind in {"delete", "permit"}
	effects.is(effect, {"maybe-root"})
}
