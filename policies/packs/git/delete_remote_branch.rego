# METADATA
# title: Deletes a remote branch or tag
# description: Others may still need this branch or tag.
# custom:
#   verdict: {standard: pass, strict: ask}
#   safer: Let the source host delete it when its pull request is merged.
#   about: [effect:push]
package packs.git.delete_remote_branch

import data.lib.finding

findings contains finding.on(effect) if {
	some effect in input.effects
	effect.kind == "push"
	"delete" in effect.modes
	not "protected-branch" in effect.labels
}
