// Wraps the pipeline for an agent: from the text of a hook's payload to the answer in that agent's format.

import { decide, type GateContext } from './gate.js';
import { hostFor } from './hosts/index.js';
import { loadPolicy } from './layers/load.js';
import { dueNotices } from './layers/reminders.js';
import { spendGrant, withoutSingleUse } from './layers/trust/grants.js';
import { messageOf } from './support/errors.js';
import { MAX_PAYLOAD_BYTES, OVERSIZED } from './support/payload-limit.js';
import { type Action, PROBE_SESSION } from './types/action.js';
import type { Decision } from './types/decision.js';
import type { Answer, Host } from './types/host.js';
import type { Policy } from './types/policy.js';
import type { PastSession } from './undo/past.js';
import { withAdvice } from './verdict/advice.js';
import { failClosed } from './verdict/failure.js';
import { enforced } from './verdict/index.js';
import { type Decided, decideAsPast, decideWithUndo } from './with-undo.js';
import { realWorkspace } from './workspace/real.js';

type ContextFor = (action: Action) => GateContext;

export interface CallOptions {
  /** An agent is waiting to take the action. It uses up `allow --once`, and undo saves what it would destroy. */
  live?: boolean;
  /** For `replay`: the memory of each past session, by its id. */
  past?: (session: string) => PastSession;
}

/** One action, and what was decided. */
export interface Ruling {
  /** Missing when the payload could not be read. */
  action?: Action;
  /** Missing when the gate failed before it had one. */
  policy?: Policy;
  decision: Decision;
  /** Slower work that the agent need not wait for. It never throws. */
  afterAnswer?(): void;
}

/** One payload, and what became of it. */
export interface Exchange extends Ruling {
  answer: Answer;
}

/** The policy and disk of the person who runs this process. */
export function localContext(cwd: string, env: NodeJS.ProcessEnv = process.env, managed?: string): GateContext {
  const workspace = realWorkspace(env);
  return { workspace, policy: loadPolicy({ cwd, workspace, env, managed }) };
}

function parse(text: string): unknown {
  if (text.trim() === '') throw new Error('the payload is empty');
  try {
    // Cursor on Windows can send two byte-order marks.
    return JSON.parse(text.replace(/^\uFEFF+/, ''));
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

function decideAs(action: Action, context: GateContext, { live, past }: CallOptions): Decided {
  if (live && action.session !== PROBE_SESSION) return decideWithUndo(action, context);
  const session = action.session ? past?.(action.session) : undefined;
  return { decision: session ? decideAsPast(action, context, session) : decide(action, context) };
}

/** It never throws. */
export function rule(action: Action, contextFor: ContextFor, options: CallOptions = {}): Ruling {
  const { live } = options;
  try {
    const context = contextFor(action);
    let { policy } = context;
    let { decision, afterAnswer } = decideAs(action, context, options);
    // Claimed before the answer: afterwards, two hooks at once would both have passed.
    if (live && decision.spends?.some((file) => !spendGrant(file))) {
      policy = withoutSingleUse(policy);
      ({ decision, afterAnswer } = decideAs(action, { ...context, policy }, options));
    }
    decision = enforced(decision, policy);
    if (live)
      decision = withAdvice({ ...decision, notices: dueNotices(decision.notices, action, policy) }, action, policy);
    return { action, policy, decision, afterAnswer };
  } catch (thrown) {
    return { action, decision: failClosed(messageOf(thrown)) };
  }
}

/** From a payload's text to the host's answer, for the hook, the server and `replay` alike. It never throws. */
export function exchange(hostName: string, text: string, contextFor: ContextFor, options: CallOptions = {}): Exchange {
  let host: Host | undefined;
  let action: Action | undefined;
  try {
    // No character takes more than three bytes, so most texts need not be counted.
    if (text.length * 3 > MAX_PAYLOAD_BYTES && Buffer.byteLength(text) > MAX_PAYLOAD_BYTES) throw new Error(OVERSIZED);
    const payload = parse(text);
    host = hostFor(hostName, payload);
    if (!host) throw new Error('the hook is registered for an unknown host');
    action = host.read(payload);
    const ruling = rule(action, contextFor, options);
    return Object.assign(ruling, { answer: host.answer(ruling.decision, action) });
  } catch (thrown) {
    return refuse(host?.name ?? hostName, messageOf(thrown), action);
  }
}
