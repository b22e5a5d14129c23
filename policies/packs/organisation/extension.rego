# METADATA
# title: Writes a kind of file that is not allowed
# description: The policy here limits the kinds of file that an agent may write, and this is not among them.
# custom:
#   verdict: deny
#   safer: Write a file of an allowed kind, or tell the person which file is needed.
#   about: [effect:write]
#   needs: setting:allowed_extensions
package packs.organisation.extension

import data.lib.finding

findings contains finding.on_path(effect) if {
	some effect in input.effects
	effect.kind == "write"
	effect.path != ""
	not effect.recursive
	not effect.zone in {"temporary", "rebuildable", "device"}
	some endings in input.settings.allowed_extensions
	not _listed(lower(effect.path), endings)
}

_listed(path, endings) if {
	some ending in endings
	startswith(ending, ".")
	endswith(path, ending)
}

_listed(path, endings) if {
	some name in endings
	endswith(path, $"/{name}")
}
