# METADATA
# description: Tests a name against the lists that the layers allow.
package lib.allowlist

# METADATA
# description: Some layer's list has no pattern for the name. A pattern may hold up to two stars.
refuses(lists, name) if {
	some patterns in lists
	not _listed(patterns, name)
}

_listed(patterns, name) if name in patterns

_listed(patterns, name) if {
	some pattern in patterns
	pieces := split(pattern, "*")
	count(pieces) > 1
	startswith(name, pieces[0])
	rest := trim_prefix(name, pieces[0])
	suffix := pieces[count(pieces) - 1]
	endswith(rest, suffix)
	every middle in array.slice(pieces, 1, count(pieces) - 1) {
		contains(trim_suffix(rest, suffix), middle)
	}
}
