// What a decision comes to, before a host puts it into its own format.
import { isRecord } from '../support/text.js';
import type { Action } from '../types/action.js';
import type { Decision } from '../types/decision.js';
import type { Answer } from '../types/host.js';

const ASK_IN_WORDS =
  'This agent cannot show an approval prompt, so nothing was done. Ask the person, who can do it or approve it.';

export interface Reply {
  /** What to do with the call, the prompt or the end of the turn. Absent when it goes ahead. */
  stop?: 'ask' | 'deny';
  /** Why it is stopped. */
  reason?: string;
  forModel?: string;
  forPerson?: string;
  /** The input that the tool is to run with instead. */
  input?: Record<string, unknown>;
}

function failed(decision: Decision): boolean {
  return decision.findings[0]?.rule === 'gate.failure';
}

/** Refusing the end of a turn makes the agent go on, so a broken gate, or a second refusal in a row, would loop. */
function mayStop(decision: Decision, action: Action | undefined): boolean {
  if (action?.event === 'stop') return !action.stopHookActive && !failed(decision);
  return action?.event !== 'lifecycle';
}

/** `canAsk` says whether the host would show an approval prompt for a tool call at this event. */
export function replyTo(decision: Decision, action: Action | undefined, canAsk: boolean): Reply {
  const { verdict, message, context = [], notices } = decision;
  const stops = (verdict === 'deny' || verdict === 'ask') && mayStop(decision, action);
  const warning = stops || verdict === 'pass' ? [] : [message];
  // Text for the model at the end of a turn would start another.
  const modelListens = action?.event !== 'stop' && action?.event !== 'lifecycle';
  const forModel = (modelListens && [...warning, ...context].join('\n\n')) || undefined;
  const forPerson = [...warning, ...notices].join('\n') || undefined;
  if (!stops) return { forModel, forPerson, input: decision.rewrittenInput };

  const reply: Reply = { forModel, forPerson };
  if (!modelListens) return { ...reply, stop: 'deny', reason: [message, ...context].join('\n\n') };
  if (verdict === 'deny' || action?.event !== 'tool') return { ...reply, stop: 'deny', reason: message };
  if (canAsk) return { ...reply, stop: 'ask', reason: message, input: decision.rewrittenInput };
  return { ...reply, stop: 'deny', reason: `${message}\n${ASK_IN_WORDS}` };
}

/** The fields that have a value. Some hosts reject an answer with a field that they do not know, even an empty one. */
function present(fields: Record<string, unknown>): Record<string, unknown> {
  const kept: Record<string, unknown> = {};
  for (const name in fields) if (fields[name] !== undefined) kept[name] = fields[name];
  return kept;
}

/** The nested part of an answer, in the form that Claude Code began. Absent when it would say nothing. */
export function specificOutput(hookEventName: string, fields: Record<string, unknown>): object | undefined {
  const said = present(fields);
  return Object.keys(said).length > 0 ? { hookEventName, ...said } : undefined;
}

/** A refusal also exits 2 with its reason on stderr, which still blocks when something else has polluted stdout. */
export function answerWith(body: Record<string, unknown>, reply: Reply, action: Action | undefined): Answer {
  const refuses = reply.stop === 'deny' && action?.event !== 'result';
  return { body: present(body), stderr: refuses ? (reply.reason ?? '') : '', exitCode: refuses ? 2 : 0 };
}

function textOf(output: unknown): string {
  if (typeof output === 'string') return output;
  if (Array.isArray(output)) return output.map(textOf).join('\n');
  return isRecord(output) && typeof output.text === 'string' ? output.text : JSON.stringify(output);
}

/**
 * For hosts where blocking a result puts the reason in the output's place: the text that the model gets instead, or
 * `undefined` to leave the output alone. A rule's objection comes with the output. A failure withholds it.
 */
export function replacementOutput(decision: Decision, action: Action, reply: Reply): string | undefined {
  if (failed(decision)) return reply.reason;
  if (!reply.stop && decision.redactedOutput === undefined) return undefined;
  const output = decision.redactedOutput ?? action.output ?? '';
  const notice = reply.reason ?? 'hookgate removed secrets from this output. The tool did run.';
  return `${notice}\n\n${textOf(output)}`;
}
