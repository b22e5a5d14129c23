import type { Action } from '../../types/action.js';
import type { Facts, Gap, Secret } from '../../types/facts.js';
import type { Knowledge } from '../../types/knowledge.js';
import type { Workspace } from '../../types/workspace.js';
import { masked, maskOf } from './redaction.js';
import { createScanner } from './scanner.js';

export interface SecretScan {
  secrets: Secret[];
  gaps: Gap[];
  /** Applied to every string of the facts before a rule sees them. */
  redact(text: string): string;
  /** A `result` event's output without its secrets. Absent when it has none. */
  redactedOutput?: unknown;
}

/** `facts` is complete but for its secrets, and not yet redacted. */
export function scanAction(_action: Action, _facts: Facts, knowledge: Knowledge, _workspace: Workspace): SecretScan {
  return { secrets: [], gaps: [], redact: (text) => redactText(text, knowledge) };
}

/** Any text, with a marker such as `[redacted:github-token]` in place of each secret. */
export function redactText(text: string, knowledge: Knowledge): string {
  const scanner = createScanner(knowledge);
  const masks = scanner.scan(text).map(maskOf);
  if (scanner.problems.size > 0) masks.push({ start: 0, end: text.length, kind: 'unsearched' });
  return masked(text, masks);
}

/** For files that only sometimes hold a credential. In them even a weak password counts, and so does binary data. */
export function holdsSecret(text: string, path: string, knowledge: Knowledge): boolean {
  const scanner = createScanner(knowledge);
  const isBinary = /[\0-\x08]/.test(text.replace(/(?<=[^\0])\0(?!\0)/g, ''));
  return isBinary || scanner.scan(text.replaceAll('\0', ''), path).length > 0 || scanner.problems.size > 0;
}
