# METADATA
# title: Drops stashed work
# description: A dropped stash is in no branch and no reflog.
# custom:
#   verdict: {lenient: warn, standard: ask}
#   safer: Leave it there, or use `git stash pop`, which drops it only once it is applied.
#   about: [effect:discard]
package packs.git.drop_stash

import data.lib.finding

findings contains finding.on(effect) if {
	some effect in input.effects
	effect.modes == ["stashes"]
	effect.loss
}
