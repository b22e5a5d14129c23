import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { exchange } from '../../src/exchange.js';
import { builtInPolicy } from '../../src/policy/built-in.js';
import { EXAMPLE_CWD, memoryWorkspace } from '../../src/workspace/memory.js';

const standard = parse(readFileSync('policies/workspace.yaml', 'utf8'));

/** The examples' workspace, with more files or another state. */
export function exampleWorkspace(changes = {}) {
  return memoryWorkspace({ ...standard, ...changes, files: { ...standard.files, ...changes.files } });
}

/** A Claude Code payload for a command, `{ command }`, `{ tool, input }` or `{ prompt }`. */
export function payloadOf(event, cwd = EXAMPLE_CWD) {
  const {
    command,
    tool = 'Bash',
    input = { command },
    prompt,
  } = typeof event === 'string' ? { command: event } : event;
  if (prompt !== undefined) return { hook_event_name: 'UserPromptSubmit', cwd, prompt };
  return { hook_event_name: 'PreToolUse', cwd, tool_name: tool, tool_input: input };
}

/** The built-in policy's decision, through the whole pipeline. */
export function judge(
  event,
  { workspace = exampleWorkspace(event.workspace), cwd = event.workspace?.cwd, policy = builtInPolicy() } = {},
) {
  const context = { workspace, policy: { ...policy, profile: event.profile ?? 'standard' } };
  return exchange('claude-code', JSON.stringify(payloadOf(event, cwd)), () => context).decision;
}

/** `stop` or `pass`. A failure of the gate is neither, so that it cannot pose as a catch. */
export function outcomeOf({ verdict, findings, message }) {
  if (findings.some(({ rule }) => rule === 'gate.failure')) return message;
  return verdict === 'ask' || verdict === 'deny' ? 'stop' : 'pass';
}
