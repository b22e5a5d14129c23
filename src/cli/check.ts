import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import { exchange, localContext } from '../exchange.js';
import { UsageError } from '../support/errors.js';
import { oneLine, shorten } from '../support/text.js';
import type { Decision, Finding } from '../types/decision.js';
import { isStop } from '../verdict/strength.js';

interface CheckOptions {
  json?: boolean;
  cwd: string;
}

function describeFinding({ verdict, rule, layer, fragment, reason, detail, safer }: Finding): string {
  const lines = [shorten(oneLine(fragment), 200), reason, detail && oneLine(detail), safer && `Safer: ${safer}`];
  return [`${verdict}  ${rule}  (${layer} layer)`, ...lines.filter(Boolean).map((line) => `  ${line}`)].join('\n');
}

function describe({ verdict, observed, findings, ignored = [], rewrittenInput }: Decision): string {
  return [
    ...(findings.length > 0 ? findings.map(describeFinding) : [`${verdict}  no rule objects`]),
    ...(observed ? [`Enforcement is "observe", so this ${observed} is only recorded.`] : []),
    ...(rewrittenInput ? ['A rule rewrites this command. The verdict is on the rewritten one.'] : []),
    ...ignored.map((loosening) => `Ignored: ${loosening}`),
  ].join('\n\n');
}

function check(command: string, options: CheckOptions): void {
  const cwd = resolve(options.cwd);
  if (command.trim() === '') throw new UsageError('the command is empty');
  if (!statSync(cwd, { throwIfNoEntry: false })?.isDirectory()) throw new UsageError(`${cwd} is not a folder`);
  const payload = { hook_event_name: 'PreToolUse', cwd, tool_name: 'Bash', tool_input: { command } };
  const { decision } = exchange('claude-code', JSON.stringify(payload), () => localContext(cwd));
  for (const notice of decision.notices) console.error(notice);
  // A rewritten input is the raw command, which may hold a secret.
  const shown = { ...decision, rewrittenInput: undefined, rewritten: decision.rewrittenInput && true };
  console.log(options.json ? JSON.stringify(shown, null, 2) : describe(decision));
  process.exitCode = isStop(decision.verdict) ? 1 : 0;
}

export function addCheckCommand(program: Command): void {
  program
    .command('check')
    .description('explain the verdict on a shell command, without running it')
    .argument('<command>', 'the command, quoted as one argument')
    .option('--json', 'print the decision and its facts')
    .option('--cwd <folder>', 'the folder that it would run in', '.')
    .action(check);
}
