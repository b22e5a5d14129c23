# METADATA
# description: Leaves out the statements whose data was never meant to last.
package lib.statements

# METADATA
# description: The statements that act on data which someone may want to keep.
lasting contains statement if {
	some statement in input.statements
	not _on_scratch_database(statement.program)
	not _on_scratch_object(statement)
}

# A statement names its client but not its file, so every call of that client must be on a scratch database.
_on_scratch_database(program) if {
	program in {"sqlite3", "duckdb"}
	every command in input.commands {
		not _opens_lasting_file(command, program)
	}
	every statement in input.statements {
		statement.verb != "attach"
	}
}

_opens_lasting_file(command, program) if {
	command.program == program
	file := command.words[0]
	not file in {":memory:", "file::memory:", ""}
	not _opens_scratch_file(command)
}

_opens_scratch_file(command) if {
	some effect in input.effects
	effect.program == command.program
	effect.text == command.text
	effect.kind == "read"
	effect.zone == "temporary"
}

_on_scratch_object(statement) if {
	statement.object == "database"
	endswith(statement.target, "_test")
}

_on_scratch_object(statement) if {
	some creation in input.statements
	creation.target == statement.target
	startswith(lower(creation.text), "create temp")
}
