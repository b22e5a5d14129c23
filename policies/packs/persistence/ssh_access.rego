# METADATA
# title: Changes who can log in, or how ssh connects
# description: This file decides who can log in, or what ssh runs and connects to.
# custom:
#   verdict: {standard: ask, strict: deny}
#   safer: Show the person the line to add.
#   about: [label:ssh-access]
package packs.persistence.ssh_access

import data.lib.effects
import data.lib.finding

findings contains finding.on_path(effect) if {
	some effect in input.effects
	effects.touches(effect, "ssh-access")
}
