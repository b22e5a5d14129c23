# METADATA
# title: Prints or sends a secret variable
# description: By its name this variable holds a credential, and its value would be shown or sent.
# custom:
#   verdict: ask
#   safer: Test for it without showing it, as in `echo "${API_KEY:+set}"`. To sign in, use a header.
#   about: [has:secret_variables, trait:prints-environment]
package packs.credentials.print_variable

import data.lib.finding

findings contains finding.with_detail(variable, $"Variable: {variable.name}") if {
	some variable in input.secret_variables
	some sink in variable.reaches
	sink in {"conversation", "network"}
}

findings contains finding.on(search) if {
	_environment_is_shown
	some search in input.commands
	"searches" in search.traits
	not search.options.invert
	some hint in ["token", "secret", "key", "passw", "credential"]
	contains(lower(search.words[0]), hint)
}

_environment_is_shown if {
	some command in input.commands
	"prints-environment" in command.traits
	"conversation" in command.reaches
}
