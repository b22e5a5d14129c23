# METADATA
# title: Plans a destruction and applies it at once
# description: This deletes the resources in the state, with no pause in which someone could read the plan.
# custom:
#   verdict: {standard: ask, strict: deny}
#   safer: Run `terraform plan -destroy` alone, and show the person what would go.
#   about: ["program:terraform apply"]
package packs.terraform.apply_destroy_plan

import data.lib.finding

findings contains finding.on(apply) if {
	some plan in input.commands
	plan.program == "terraform"
	plan.words[0] == "plan"
	plan.options.destroy
	some apply in input.commands
	apply.program == "terraform"
	apply.words[0] == "apply"
	not apply.dry_run
	apply.words[1] in plan.options.out
}
