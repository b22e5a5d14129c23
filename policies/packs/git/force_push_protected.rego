# METADATA
# title: Rewrites or deletes a protected branch
# description: Others build on this branch, and this would remove commits from it on the remote.
# custom:
#   verdict: {lenient: ask, standard: deny}
#   safer: Push to a branch of your own and open a pull request, or undo with `git revert HEAD`.
#   about: [label:protected-branch]
package packs.git.force_push_protected

import data.lib.finding

findings contains finding.with_detail(effect, $"Branch: {effect.branch}") if {
	some effect in input.effects
	"protected-branch" in effect.labels
	some mode in effect.modes
	mode in {"force", "delete", "mirror"}
}
