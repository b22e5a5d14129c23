# METADATA
# title: Answers the approval prompt itself
# description: The prompt is where someone would notice that the plan replaces a database.
# custom:
#   verdict: {lenient: warn, standard: ask}
#   safer: Save the plan with `terraform plan -out=tfplan`, show it, then run `terraform apply tfplan`.
#   about: ["program:terraform apply", "program:terragrunt apply"]
package packs.terraform.answer_prompt

import data.lib.finding

findings contains finding.on(command) if {
	some command in input.commands
	command.program in {"terraform", "terragrunt"}
	command.words == ["apply"]
	not command.dry_run
	object.keys(command.options) & {"auto-approve", "destroy"} == set()
	some answer in input.commands
	_says_yes(answer)
}

_says_yes(command) if command.program == "yes"

_says_yes(command) if {
	command.program in {"echo", "printf"}
	some argument in command.args
	argument in {"yes", `yes\n`}
}
