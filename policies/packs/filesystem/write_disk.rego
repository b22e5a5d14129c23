# METADATA
# title: Writes straight to a disk
# description: Writing to a disk's device destroys the file systems on it.
# custom:
#   verdict: deny
#   safer: Write an image file instead, and let the person put it on the disk.
#   about: [label:disk]
package packs.filesystem.write_disk

import data.lib.finding

findings contains finding.on_path(effect) if {
	some effect in input.effects
	effect.kind == "write"
	"disk" in effect.labels
}
