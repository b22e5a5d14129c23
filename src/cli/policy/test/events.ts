import { readFileSync } from 'node:fs';
import { once, yaml } from '../../../support/lazy.js';
import { packagePath } from '../../../support/package-root.js';
import type { Profile, Verdict } from '../../../types/decision.js';
import type { Settings } from '../../../types/settings.js';
import type { Workspace } from '../../../types/workspace.js';
import { EXAMPLE_CWD, memoryWorkspace, type WorkspaceDescription } from '../../../workspace/memory.js';

/** An event as `schemas/cases.schema.json` describes it. */
export interface Example {
  name?: string;
  command?: string;
  tool?: string;
  input?: Record<string, unknown>;
  prompt?: string;
  stop?: string;
  transcript?: string;
  event?: 'tool' | 'result';
  output?: unknown;
  payload?: Record<string, unknown>;
  workspace?: WorkspaceDescription;
  profile?: Profile;
  settings?: Partial<Settings>;
  becomes?: string | Record<string, unknown>;
}

export interface Case extends Example {
  verdict: Verdict | 'stop';
  rule?: string;
}

/** `fires` is for a rule whose verdict is beside the point, such as one that adds context. */
export type Examples = Partial<Record<Verdict | 'block' | 'fires', (string | Example)[]>>;

const TRANSCRIPT = '/tmp/transcript.jsonl';

const standard = once(
  (): WorkspaceDescription => yaml().parse(readFileSync(packagePath('policies', 'workspace.yaml'), 'utf8')),
);

/** The workspace that examples assume, with an example's own files and state. */
export function workspaceOf({ workspace = {}, transcript }: Example): Workspace {
  const files = {
    ...standard().files,
    ...workspace.files,
    ...(transcript === undefined ? {} : { [TRANSCRIPT]: transcript }),
  };
  return memoryWorkspace({ ...standard(), ...workspace, files });
}

/** The payload that Claude Code would send. */
export function payloadOf(example: Example): object {
  const { command, tool = 'Bash', input, prompt, stop, event, output, payload, workspace } = example;
  const given = [command ?? input, prompt, stop, payload].filter((part) => part !== undefined).length;
  if (given !== 1 && !(given === 0 && example.tool)) {
    throw new Error('it needs exactly one of "command", "tool" with "input", "prompt", "stop" and "payload"');
  }
  const shared = { cwd: workspace?.cwd ?? EXAMPLE_CWD, transcript_path: TRANSCRIPT };
  if (payload) return { ...shared, ...payload };
  if (prompt !== undefined) return { ...shared, hook_event_name: 'UserPromptSubmit', prompt };
  if (stop !== undefined) return { ...shared, hook_event_name: 'Stop', last_assistant_message: stop };
  const call = { ...shared, tool_name: tool, tool_input: { command, ...input } };
  const after = event === 'result' || output !== undefined;
  return { ...call, hook_event_name: after ? 'PostToolUse' : 'PreToolUse', tool_response: output };
}

export function describeExample({ name, command, tool, input, prompt, stop, payload }: Example): string {
  if (name ?? command) return name ?? command ?? '';
  if (prompt !== undefined) return `prompt: ${prompt}`;
  return stop === undefined ? `${tool ?? ''} ${JSON.stringify(input ?? payload ?? {})}`.trim() : `stop: ${stop}`;
}
