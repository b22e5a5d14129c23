# METADATA
# description: Builds what a rule reports on a secret.
package lib.secret

# METADATA
# description: A finding that names the kind of secret and where it is, with the fingerprint for an exception.
on(found, where) := {
	"fragment": $"{found.name} in {where}{_line(found)}",
	"detail": $"Fingerprint: {found.fingerprint}",
	"fingerprint": found.fingerprint,
}

# METADATA
# description: The same for a secret in a file.
in_file(found) := object.union(on(found, trim_prefix(found.location, $"{input.project}/")), {"path": found.location})

# METADATA
# description: The secret would go where secrets belong, a credential file that git leaves alone.
is_stored(found) if {
	found.ignored
	some effect in input.effects
	effect.path == found.location
	effect.zone == "credential"
}

_line(found) := $", line {found.line}" if found.line > 1

_line(found) := "" if found.line <= 1
