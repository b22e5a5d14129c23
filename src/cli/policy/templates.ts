// What `hookgate policy new` writes. Each passes its own examples, and stops nothing real.

export const FORMS = ['rego', 'markdown', 'yaml'] as const;

const TITLE = 'Forces a deploy';
const REASON = 'A forced deploy skips the checks that protect production.';
const SAFER = 'Run `acme deploy` without --force.';
const EXAMPLES = `deny:
  - acme deploy --force
  - cd infra && sudo acme deploy --force
pass:
  - acme deploy
  - echo "acme deploy --force"
`;

const dataRule = (id: string): string => `name: ${id}
title: ${TITLE}
action: deny
program: acme deploy
args: [--force]
safer: ${SAFER}
examples:
${EXAMPLES.replace(/^(?=.)/gm, '  ')}`;

const regoRule = (address: string): string => `# METADATA
# title: ${TITLE}
# description: ${REASON}
# custom:
#   verdict: deny
#   safer: ${SAFER}
#   about: [program:acme]
package packs.${address}

import data.lib.finding

# The rule is tried only on calls that have one of the topics in "about". Without that line, it is tried on all.
findings contains finding.on(command) if {
	some command in input.commands
	command.program == "acme"
	command.words[0] == "deploy"
	command.options.force
}
`;

/** The files of a new rule, by their path below `rules/`. */
export function templates(form: (typeof FORMS)[number], name: string): Record<string, string> {
  if (form === 'markdown') return { [`${name}.md`]: `---\n${dataRule(name)}---\n\n${REASON}\n` };
  if (form === 'yaml') return { [`${name}.yaml`]: dataRule(name).replace('safer:', `message: ${REASON}\nsafer:`) };
  const address = (name.includes('.') ? name : `team.${name}`).replaceAll('-', '_');
  const stem = address.replace('.', '/');
  return { [`${stem}.rego`]: regoRule(address), [`${stem}.examples.yaml`]: EXAMPLES };
}
