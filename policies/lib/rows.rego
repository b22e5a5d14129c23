# METADATA
# description: Matches commands against rules that differ only in their words.
package lib.rows

# METADATA
# description: The command is the one that this spelling describes.
spells(command, spelling) if {
	command.program in spelling.programs
	every position, patterns in spelling.leading {
		_matches(command.words[position], patterns)
	}
	every patterns in spelling.words {
		_has_word(command, patterns)
	}
	every patterns in spelling.not_words {
		not _has_word(command, patterns)
	}
	every test in spelling.options {
		_has_option(command, test)
	}
	every test in spelling.not_options {
		not _has_option(command, test)
	}
	every programs in spelling.via {
		_is_started_by(command, programs)
	}
}

_is_started_by(command, programs) if {
	some program in command.via
	program in programs
}

_has_word(command, patterns) if {
	some word in command.words
	_matches(word, patterns)
}

_has_option(command, test) if {
	test.values == []
	some name in test.names
	command.options[name]
}

_has_option(command, test) if {
	some name in test.names
	some value in command.options[name]
	_matches(value, test.values)
}

_matches(word, patterns) if {
	some pattern in patterns
	lower(word) == pattern.exact
}

_matches(word, patterns) if {
	lowered := lower(word)
	some pattern in patterns
	startswith(lowered, pattern.prefix)
	contains(lowered, pattern.middle)
	endswith(lowered, pattern.suffix)
}
