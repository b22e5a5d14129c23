// A decision's id, and the decision that is given when the gate fails.
import { oneLine, shorten } from '../support/text.js';
import type { Decision, Finding } from '../types/decision.js';
import { explain } from './message.js';

/** Not a secret and not a key to anything, so it need not pay for loading `node:crypto`. Sorts by time. */
export function decisionId(): string {
  const random = (): string =>
    Math.floor(Math.random() * 36 ** 5)
      .toString(36)
      .padStart(5, '0');
  return `${Date.now().toString(36)}${random()}${random()}`;
}

/** The decision when the gate cannot decide. `cause` must quote nothing of the payload. */
export function failClosed(cause: string): Decision {
  const said = shorten(oneLine(cause), 300);
  const finding: Finding = {
    rule: 'gate.failure',
    verdict: 'deny',
    layer: 'built-in',
    fragment: '',
    reason: `The gate could not decide, so it refuses: ${said.endsWith('?') ? said : `${said}.`}`,
    safer: 'Tell the person, who can run `hookgate doctor`.',
  };
  const message = explain([finding]);
  return { id: decisionId(), verdict: 'deny', findings: [finding], message, notices: [], revision: '', durationMs: 0 };
}
