package packs.acme.unpinned_image_test

import data.packs.acme.unpinned_image

test_a_version_pins if unpinned_image.pinned("localhost:5000/web:1.4.2")

test_a_port_is_no_version if not unpinned_image.pinned("localhost:5000/web")
