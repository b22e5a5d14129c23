# METADATA
# title: Removes untracked files
# description: This would delete files that git has never stored.
# custom:
#   verdict: ask
#   safer: Preview with `git clean -nd`, or keep them with `git stash --include-untracked`.
#   about: [effect:discard]
package packs.git.clean

import data.lib.effects

findings contains effects.on_loss(effect) if {
	some effect in input.effects
	effect.kind == "discard"
	effect.modes[0] in {"untracked", "ignored"}
}
