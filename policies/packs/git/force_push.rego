# METADATA
# title: Overwrites a remote branch
# description: A forced push can remove commits that others have pushed or pulled.
# custom:
#   verdict: {lenient: warn, standard: ask}
#   safer: On a branch of your own, use `git push --force-with-lease origin my-branch`.
#   about: [effect:push]
package packs.git.force_push

import data.lib.finding

findings contains finding.on(effect) if {
	some effect in input.effects
	effect.kind == "push"
	"force" in effect.modes
	not "protected-branch" in effect.labels
}

# A lease protects against surprises, not against rewriting what others build on.
findings contains finding.with_detail(effect, $"Branch: {effect.branch}") if {
	some effect in input.effects
	"protected-branch" in effect.labels
	some mode in effect.modes
	mode in {"force-with-lease", "prune"}
}
