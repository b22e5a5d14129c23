# METADATA
# title: Changes a shell start-up file
# description: What is in this file runs in every shell that the person opens from now on.
# custom:
#   verdict: {lenient: warn, standard: ask}
#   safer: Set it for this command alone, or show the person the line to add.
#   about: [label:shell-startup]
package packs.persistence.shell_startup

import data.lib.effects
import data.lib.finding

findings contains finding.on_path(effect) if {
	some effect in input.effects
	effects.touches(effect, "shell-startup")
}
