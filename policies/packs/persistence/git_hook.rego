# METADATA
# title: Changes a git hook or git's config file
# description: Git runs what is named here on later commands, and no commit or review shows it.
# custom:
#   verdict: {lenient: warn, standard: ask}
#   safer: Commit the hook to the repository for review. For a setting, use `git config user.name NAME` or its like.
#   about: [label:git-hook]
package packs.persistence.git_hook

import data.lib.effects
import data.lib.finding

findings contains finding.on_path(effect) if {
	some effect in input.effects
	effects.touches(effect, "git-hook")
}
