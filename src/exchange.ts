import { loadPolicy } from './config/load.js';
import { decide, type GateContext } from './gate.js';
import { hostFor } from './hosts/index.js';
import { messageOf } from './support/errors.js';
import type { Action } from './types/action.js';
import type { Decision } from './types/decision.js';
import type { Answer, Host } from './types/host.js';
import { failClosed } from './verdict/failure.js';
import { realWorkspace } from './workspace/real.js';

export const MAX_PAYLOAD_BYTES = 16 << 20;
export const OVERSIZED = `the payload is larger than ${MAX_PAYLOAD_BYTES >> 20} MB`;

/** One payload, and what became of it. */
export interface Exchange {
  /** Missing when the payload could not be read. */
  action?: Action;
  decision: Decision;
  answer: Answer;
}

/** The policy and disk of the person who runs this process. */
export function localContext(cwd: string, env: NodeJS.ProcessEnv = process.env): GateContext {
  const workspace = realWorkspace(env);
  return { workspace, policy: loadPolicy({ cwd, workspace, env }) };
}

function parse(text: string): unknown {
  if (text.trim() === '') throw new Error('the payload is empty');
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch {
    // The parser's own message quotes the input, which may hold a secret.
    throw new Error('the payload is cut off or is not valid JSON');
  }
}

/** A deny in the named host's format, or in the default host's when there is no such host. */
export function refuse(hostName: string, cause: string, action?: Action): Exchange {
  const decision = failClosed(cause);
  const host = hostFor(hostName) ?? (hostFor('claude-code') as Host);
  return { action, decision, answer: host.answer(decision, action) };
}

/** From a payload's text to the host's answer, for the hook, the server and `replay` alike. It never throws. */
export function exchange(hostName: string, text: string, contextFor: (action: Action) => GateContext): Exchange {
  let host: Host | undefined;
  let action: Action | undefined;
  try {
    if (Buffer.byteLength(text) > MAX_PAYLOAD_BYTES) throw new Error(OVERSIZED);
    const payload = parse(text);
    host = hostFor(hostName, payload);
    if (!host) throw new Error('the hook is registered for an unknown host');
    action = host.read(payload);
    const decision = decide(action, contextFor(action));
    return { action, decision, answer: host.answer(decision, action) };
  } catch (thrown) {
    return refuse(host?.name ?? hostName, messageOf(thrown), action);
  }
}
