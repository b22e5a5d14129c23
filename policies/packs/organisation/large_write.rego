# METADATA
# title: Writes more than is allowed
# description: This is larger than the largest write that the policy here allows.
# custom:
#   verdict: deny
#   safer: Write less, or tell the person why the file must be so large.
#   about: [has:large_write]
package packs.organisation.large_write

findings contains {"fragment": effect.text, "path": effect.path, "detail": detail} if {
	some effect in input.effects
	effect.kind == "write"
	effect.bytes > input.settings.max_write_bytes
	detail := $"{effect.bytes} bytes; the limit is {input.settings.max_write_bytes}."
}
