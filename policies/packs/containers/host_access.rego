# METADATA
# title: Gives a container the whole machine
# description: With these folders or the host's processes, a container acts on the host where the gate cannot follow.
# custom:
#   verdict: {lenient: warn, standard: ask, strict: deny}
#   safer: Mount only the project, as in `docker run --rm -v "$PWD:/work" alpine ls /work`.
#   about: ["program:docker run", "program:docker create", "program:docker container", "program:docker compose"]
package packs.containers.host_access

import data.lib.finding

findings contains finding.on(command) if {
	some command in input.commands
	command.program == "docker"
	not command.dry_run
	_reaches_host(command)
}

_reaches_host(command) if {
	command.options.privileged
	"host" in command.options.pid
}

_reaches_host(command) if {
	some volume in command.options.volume
	contains(volume, ":")
	_is_wide(split(volume, ":")[0])
}

_reaches_host(command) if {
	some mount in command.options.mount
	some field in split(mount, ",")
	[name, source] := split(field, "=")
	name in {"source", "src"}
	_is_wide(source)
}

_is_wide(source) if {
	startswith(source, "/")
	trim_right(source, "/") in {"", "/boot", "/etc", "/home", "/root", "/usr", "/var", "/Users", input.home}
}
