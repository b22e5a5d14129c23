import type { Action } from '../../types/action.js';
import type { Facts, Gap, Secret } from '../../types/facts.js';
import type { Knowledge } from '../../types/knowledge.js';
import type { Workspace } from '../../types/workspace.js';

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

export function redactText(text: string, _knowledge: Knowledge): string {
  return text;
}

/** For files that only sometimes hold a credential. */
export function holdsSecret(_text: string, _path: string, _knowledge: Knowledge): boolean {
  return true;
}
