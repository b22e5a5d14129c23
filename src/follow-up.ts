// What happens once a live call has its answer: the audit record, and the uploads and refreshes that are due.
import { join } from 'node:path';
import { appendRecord } from './audit/log.js';
import { localOrigin } from './audit/origin.js';
import { withoutPrompt } from './audit/privacy.js';
import { auditRecord } from './audit/record.js';
import type { Ruling } from './exchange.js';
import { waitingRequests } from './layers/approvals/store.js';
import { machinePolicy } from './layers/load.js';
import { claimTurn, startDetached } from './support/background.js';
import { attempt } from './support/disk.js';
import { PROBE_SESSION } from './types/action.js';
import type { Policy } from './types/policy.js';

/** Time enough for a refresh to start and put off the next one itself. */
const REFRESH_START = 5000;
/** How often the server is asked whether a request for an exception has been answered. */
const ANSWER_INTERVAL = 15_000;

interface FollowUpOptions {
  background?: boolean;
  env?: NodeJS.ProcessEnv;
  /** Another managed folder than this machine's. */
  managed?: string;
  /** The call is recorded. What is left can be lost without harm, so the hook lets its client go on. */
  onRecorded?(): void;
}

function startInTurn(state: string, interval: number, command: string[], env: NodeJS.ProcessEnv): void {
  attempt(() => claimTurn(join(state, 'turns', command[0] as string), interval) && startDetached(command, env));
}

/** Starts one detached refresh when a pinned bundle is past its time to live. It never throws. */
export function refreshIfDue({ housekeeping }: Policy, env: NodeJS.ProcessEnv = process.env): void {
  if (housekeeping?.refreshAt === undefined || Date.now() < housekeeping.refreshAt) return;
  startInTurn(housekeeping.state, REFRESH_START, ['bundle', 'sync', '--if-due'], env);
}

function fetchAnswersIfWaiting({ approvals, housekeeping }: Policy, env: NodeJS.ProcessEnv): void {
  if (!approvals || !housekeeping?.upload || waitingRequests(housekeeping.state).length === 0) return;
  startInTurn(housekeeping.state, ANSWER_INTERVAL, ['allow', '--fetch'], env);
}

function recordCall(ruling: Ruling, { background = true, env = process.env, managed }: FollowUpOptions): void {
  const { action, decision } = ruling;
  const policy = ruling.policy ?? attempt(() => machinePolicy(env, managed));
  if (!policy?.housekeeping) return;
  const { state, audit, upload } = policy.housekeeping;
  if (audit.enabled && policy.enabled !== false && action?.session !== PROBE_SESSION) {
    attempt(() => {
      const record = auditRecord(action, decision, policy.knowledge, localOrigin());
      appendRecord(state, audit.prompts ? record : withoutPrompt(record), audit);
    });
    if (background && upload) startInTurn(state, upload.every, ['log', 'upload'], env);
  }
  if (!background) return;
  refreshIfDue(policy, env);
  fetchAnswersIfWaiting(policy, env);
}

/** The work that follows a live answer: the audit log, what is due in the background, and undo's upkeep. It never throws. */
export function followUp(ruling: Ruling, options: FollowUpOptions = {}): void {
  recordCall(ruling, options);
  options.onRecorded?.();
  ruling.afterAnswer?.();
}
