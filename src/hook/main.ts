// The hook inside Node. Its arguments are [--supervised] [HOST] [--observe].
import { type Exchange, exchange, localContext, refuse } from '../exchange.js';
import { followUp } from '../follow-up.js';
import type { GateContext } from '../gate.js';
import { OVERSIZED } from '../support/payload-limit.js';
import type { Action } from '../types/action.js';
import type { Answer } from '../types/host.js';
import { onlyObserved, withRunnableAdvice } from './present.js';
import { isSupervised, releaseClient, tellWatchdog, writeAnswer } from './stdio.js';

interface CallOptions {
  /** Only a rehearsal gives this. No argument or variable may move the managed folder. */
  managed?: string;
  /** A team's check is about to run, and may take this long. */
  onCheck(seconds: number): void;
  onAnswer(answer: Answer): void;
  onRecorded?(answer: Answer): void;
}

const hostIn = (args: string[]): string => args.find((word) => !word.startsWith('--')) ?? 'claude-code';

function presented(args: string[], outcome: Exchange): Exchange {
  return args.includes('--observe') ? onlyObserved(outcome) : withRunnableAdvice(outcome, hostIn(args), process.env);
}

/** Answers one call, and then records it. There is no `text` when the payload was too large to read. */
export function answerCall(
  args: string[],
  text: string | undefined,
  { managed, onCheck, onAnswer, onRecorded }: CallOptions,
): Answer {
  const contextFor = ({ cwd }: Action): GateContext => {
    const context = { ...localContext(cwd, process.env, managed), onCheck };
    return args.includes('--observe') ? { ...context, policy: { ...context.policy, enforcement: 'observe' } } : context;
  };
  const host = hostIn(args);
  const outcome = presented(
    args,
    text === undefined ? refuse(host, OVERSIZED) : exchange(host, text, contextFor, { live: true }),
  );
  onAnswer(outcome.answer);
  followUp(outcome, { managed, onRecorded: () => onRecorded?.(outcome.answer) });
  return outcome.answer;
}

/** The answer to a call that the gate failed on. The payload is still read, as the end of a turn is never refused. */
export function refuseCall(args: string[], text: string | undefined, cause: string): Answer {
  const fail = (): never => {
    throw new Error(cause);
  };
  const host = hostIn(args);
  return presented(args, text === undefined ? refuse(host, cause) : exchange(host, text, fail)).answer;
}

/** Answers a payload on the standard output, and returns the exit code. */
export function runHook(args: string[], text: string | undefined, managed?: string): number {
  const onCheck = (seconds: number): void => tellWatchdog(args, `wait ${Math.ceil(seconds)}`);

  // The call is recorded before the watchdog is told, as a client may end the whole process group once that has gone.
  const onRecorded = ({ exitCode }: Answer): void => {
    if (isSupervised(args)) releaseClient();
    tellWatchdog(args, `exit ${exitCode}`);
  };
  return answerCall(args, text, { managed, onCheck, onAnswer: writeAnswer, onRecorded }).exitCode;
}
