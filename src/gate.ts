// The pipeline: from an action to facts, from facts to the rules' matches, and from matches to a verdict.

import { gatherFacts } from './facts/index.js';
import { evaluateOnAll, factsForChecks, gatherAgain } from './recheck.js';
import { contextOf, mayAct, nextRewrite, withInput } from './rules/rewrites.js';
import { redactText } from './secrets/index.js';
import { messageOf } from './support/errors.js';
import { gather } from './support/lists.js';
import { isWindowsPath, windowsSpelling } from './support/paths.js';
import type { Action } from './types/action.js';
import type { Decision } from './types/decision.js';
import type { Policy } from './types/policy.js';
import type { CheckPermit, Match, RuleContext } from './types/rules.js';
import type { Workspace } from './types/workspace.js';
import { withDigests } from './verdict/exceptions.js';
import { decisionId, failClosed } from './verdict/failure.js';
import { judge } from './verdict/index.js';

export interface GateContext {
  policy: Policy;
  workspace: Workspace;
  /** Teams' checks run only when this is given. It is told how many seconds the next one may take. */
  onCheck?: (seconds: number) => void;
}

type Outcome = Omit<Decision, 'id' | 'revision' | 'durationMs'>;

/** Facts spell every path one way. A person on Windows is shown it as they know it. */
function inOwnSpelling(match: Match, { action, workspace }: RuleContext): Match {
  const { path, detail } = match;
  if (!path || !detail || !(workspace.platform === 'win32' || isWindowsPath(action.cwd))) return match;
  return { ...match, detail: detail.replace(path, () => windowsSpelling(path)) };
}

/** A rewritten call is judged from the start. `rewrites` are those that made it. */
function assess(action: Action, gate: GateContext, rewrites: Match[] = []): Outcome {
  const { policy, workspace, onCheck } = gate;
  const notices = [...policy.notices];
  if (policy.enabled === false) return { ...judge([], policy), notices };

  const { facts, redact, redactedOutput } = gatherFacts(action, policy, workspace);
  const context: RuleContext = {
    action,
    workspace,
    redact: (text) => redactText(redact(text), policy.knowledge),
    notify: (notice) => notices.push(notice),
  };
  const secondFacts = gatherAgain(facts, policy, context);
  const fired = gather(policy.ruleSets, (rules) => evaluateOnAll(rules, facts, secondFacts, context)).map((match) =>
    inOwnSpelling(match, context),
  );
  const { next, matches } = nextRewrite(action, withDigests(fired, context), rewrites, policy);
  if (next?.rewrite) return assess(withInput(action, next.rewrite), gate, [...rewrites, next]);

  if (onCheck && judge(matches, policy).verdict !== 'deny') {
    const permit: CheckPermit = (match, timeLimit) => {
      if (!mayAct(match, policy)) return false;
      onCheck(timeLimit);
      return true;
    };
    for (const rules of policy.ruleSets) {
      matches.push(...(rules.runChecks?.(factsForChecks(rules, facts, secondFacts), context, permit) ?? []));
    }
  }
  return Object.assign(judge(matches, policy), {
    context: contextOf(matches, rewrites, policy),
    rewrittenInput: rewrites.at(-1)?.rewrite,
    redactedOutput,
    notices,
    facts,
  });
}

/** The one pipeline: facts, rules, verdict. It never throws: any failure is a deny that names the cause. */
export function decide(action: Action, gate: GateContext): Decision {
  const started = process.hrtime.bigint();
  try {
    const outcome = assess(action, gate);
    const durationMs = Number(process.hrtime.bigint() - started) / 1e6;
    return Object.assign(outcome, { id: decisionId(), revision: gate.policy.revision, durationMs });
  } catch (thrown) {
    return failClosed(messageOf(thrown));
  }
}
