// Gives teams' rules the raw text of an action, under Hookify's field names such as `command` and `new_text`.
import { gather } from '../../support/lists.js';
import { resolveSpelling } from '../../support/paths.js';
import type { Action, Operation } from '../../types/action.js';

/** The raw text of one command, one written file, or else the whole event. It may hold secrets. */
export interface Fields {
  /** `file` is any use of a file but a write. */
  kind: 'shell' | 'write' | 'file' | 'other';
  /** What a rule's lone `pattern` is tried on. */
  text?: string;
  command?: string;
  file_path?: string;
  url?: string;
  new_text?: string;
  old_text?: string;
  content?: string;
  user_prompt?: string;
  prompt?: string;
  last_message?: string;
  reason?: string;
  /** Read only for a rule that names it. */
  transcript?: string;
  tool_input?: Record<string, unknown>;
}

export const FIELD_NAMES: string[] = [
  'command',
  'file_path',
  'url',
  'new_text',
  'old_text',
  'content',
  'user_prompt',
  'prompt',
  'last_message',
  'reason',
  'transcript',
] satisfies (keyof Fields)[];

type Write = Extract<Operation, { kind: 'write' }>;

/** The edits of one file count as one text, so that `not_contains` speaks of them all. */
function writtenFiles({ operations, cwd }: Action): Fields[] {
  const files = new Map<string, Write[]>();
  for (const operation of operations) {
    if (operation.kind === 'write') files.set(operation.path, [...(files.get(operation.path) ?? []), operation]);
  }
  return [...files].map(([path, writes]) => {
    const text = writes.map(({ content }) => content).join('\n');
    const old = writes.map(({ replaces }) => replaces ?? '').join('\n');
    return { kind: 'write', text, file_path: resolveSpelling(cwd, path), new_text: text, content: text, old_text: old };
  });
}

function operationFields(operation: Operation, cwd: string): Fields[] {
  if (operation.kind === 'write') return [];
  if (operation.kind === 'shell') return [{ kind: 'shell', text: operation.command, command: operation.command }];
  if (operation.kind === 'fetch') return [{ kind: 'other', text: operation.url, url: operation.url }];
  if (operation.kind === 'search') return [{ kind: 'other', text: operation.query }];
  if (operation.kind === 'call') return [{ kind: 'other', text: JSON.stringify(operation.tool.input) }];
  return [{ kind: 'file', file_path: resolveSpelling(cwd, operation.path) }];
}

/** If a tool's input has a key such as `command` or `content`, it fills the field of that name. */
function addInput(item: Fields, input: Fields['tool_input']): void {
  item.tool_input = input;
  for (const [key, value] of Object.entries(input ?? {})) {
    if (FIELD_NAMES.includes(key) && !(key in item)) Object.assign(item, { [key]: value });
  }
}

/** One item for each command, file or URL of the action. There is always at least one. */
export function fieldsOf(action: Action): Fields[] {
  const { event, prompt, note = '', tool, operations, cwd } = action;
  if (event === 'prompt') return [{ kind: 'other', text: prompt, user_prompt: prompt, prompt, content: prompt }];
  if (event === 'stop') return [{ kind: 'other', last_message: note, reason: note }];
  const found = [...writtenFiles(action), ...gather(operations, (operation) => operationFields(operation, cwd))];
  const items: Fields[] = found.length > 0 ? found : [{ kind: 'other' }];
  for (const item of items) addInput(item, tool?.input);
  return items;
}

/** A missing value has no text, and a list has one for each item. */
export function textsOf(value: unknown): string[] {
  if (value === null || value === undefined) return [];
  if (Array.isArray(value)) return gather(value, textsOf);
  return [typeof value === 'object' ? JSON.stringify(value) : String(value)];
}
