# METADATA
# title: Deploys an image that is not pinned
# description: Without a digest or a version, the next restart may run other code.
# custom:
#   verdict: { lenient: warn, standard: deny }
#   safer: Name a version, as in `acme deploy --image web:1.4.2`.
#   about: [program:acme deploy]
package packs.acme.unpinned_image

import data.lib.finding

findings contains finding.with_detail(command, $"Image: {image}") if {
	some command in input.commands
	command.program == "acme"
	command.words[0] == "deploy"
	some image in command.options.image
	not pinned(image)
}

pinned(image) if {
	name := array.reverse(split(image, "/"))[0]
	contains(name, ":")
	not endswith(name, ":latest")
}
