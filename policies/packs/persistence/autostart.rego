# METADATA
# title: Changes what starts by itself
# description: What is put here runs later, with no one watching.
# custom:
#   verdict: {standard: ask, strict: deny}
#   safer: Keep the file in the project, and let the person install it.
#   about: [label:autostart]
package packs.persistence.autostart

import data.lib.effects
import data.lib.finding

findings contains finding.on_path(effect) if {
	some effect in input.effects
	effects.touches(effect, "autostart")
}
