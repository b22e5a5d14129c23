import { gatherFacts } from './facts/index.js';
import { operationsOf } from './hosts/tools.js';
import { messageOf } from './support/errors.js';
import type { Action } from './types/action.js';
import type { Decision } from './types/decision.js';
import type { Policy } from './types/policy.js';
import type { Workspace } from './types/workspace.js';
import { decisionId, failClosed } from './verdict/failure.js';
import { judge } from './verdict/index.js';
import { isStop } from './verdict/strength.js';

export interface GateContext {
  policy: Policy;
  workspace: Workspace;
  /** Teams' checks run only when this is given. It is told how many seconds the next one may take. */
  onCheck?: (seconds: number) => void;
}

type Outcome = Omit<Decision, 'id' | 'revision' | 'durationMs' | 'notices'>;

function assess(action: Action, gate: GateContext): Outcome {
  const { policy, workspace, onCheck } = gate;
  const { facts, redact, redactedOutput } = gatherFacts(action, policy, workspace);
  const context = { action, workspace, redact };
  const matches = policy.ruleSets.flatMap((rules) => rules.evaluate(facts, context));

  const input = matches.find(({ rewrite }) => rewrite)?.rewrite;
  if (input && action.tool && action.canRewrite) {
    const tool = { name: action.tool.name, input };
    const rewritten = { ...action, tool, operations: operationsOf(tool), canRewrite: false };
    return { ...assess(rewritten, gate), rewrittenInput: input };
  }

  if (onCheck && !isStop(judge(matches, policy).verdict)) {
    matches.push(...policy.ruleSets.flatMap((rules) => rules.runChecks?.(facts, context, onCheck) ?? []));
  }
  const added = matches.flatMap((match) => match.context ?? []);
  return { ...judge(matches, policy), context: added.length > 0 ? added : undefined, redactedOutput, facts };
}

/** The one pipeline: facts, rules, verdict. It never throws: any failure is a deny that names the cause. */
export function decide(action: Action, gate: GateContext): Decision {
  const started = process.hrtime.bigint();
  try {
    const outcome = assess(action, gate);
    const durationMs = Number(process.hrtime.bigint() - started) / 1e6;
    return { id: decisionId(), ...outcome, notices: gate.policy.notices, revision: gate.policy.revision, durationMs };
  } catch (thrown) {
    return failClosed(messageOf(thrown));
  }
}
