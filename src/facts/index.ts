import { shorten } from '../support/text.js';
import type { Action } from '../types/action.js';
import { FACTS_VERSION, type Facts } from '../types/facts.js';
import type { Policy } from '../types/policy.js';
import type { Workspace } from '../types/workspace.js';
import { Analysis } from './analysis.js';
import { LIMITS, LimitReached } from './limits.js';
import { assessLosses } from './loss.js';
import { isPlain } from './marks.js';
import { followOperations } from './operations.js';
import { type SecretScan, scanAction } from './secrets/index.js';
import { mapStrings, remembered } from './strings.js';

/** A command keeps its whole text. Its many effects quote this much of it. */
const QUOTED_LENGTH = 500;

export interface Gathered extends Pick<SecretScan, 'redact' | 'redactedOutput'> {
  facts: Facts;
}

function analyse(action: Action, analysis: Analysis): void {
  try {
    followOperations(action, analysis);
    // After the tool has run, the disk no longer shows what would be lost.
    if (action.event === 'tool') assessLosses(analysis);
  } catch (thrown) {
    const overflowed = thrown instanceof RangeError && thrown.message.includes('call stack');
    if (!(thrown instanceof LimitReached) && !overflowed) throw thrown;
    const cause = overflowed ? `it nests more than ${LIMITS.depth} levels deep` : (thrown as Error).message;
    analysis.gaps.push({ kind: 'limit', cause, text: '' });
  }
}

/** Branches and loops may find the same fact more than once. */
function distinct<Fact>(facts: Fact[]): Fact[] {
  return facts.length < 2 ? facts : [...new Map(facts.map((fact) => [JSON.stringify(fact), fact])).values()];
}

/** Works out what an action would do. It runs nothing, and no secret's value is in the facts that it returns. */
export function gatherFacts(action: Action, policy: Policy, workspace: Workspace): Gathered {
  const analysis = new Analysis(policy, workspace, action.cwd);
  if (action.event === 'tool' || action.event === 'prompt' || action.event === 'result') analyse(action, analysis);
  const { commands, effects, statements, secretVariables, gaps, unknowns, local } = analysis;
  const found = mapStrings(
    { commands, effects, statements, secret_variables: secretVariables, gaps },
    remembered((text) => (isPlain(text) ? text : unknowns.spell(text))),
  );
  const raw: Facts = {
    version: FACTS_VERSION,
    event: action.event,
    tool: action.tool?.name ?? '',
    cwd: analysis.cwd,
    home: local.zones.home,
    project: local.zones.project,
    blind: workspace.blind,
    settings: policy.settings,
    secrets: [],
    ...found,
  };

  const { secrets, gaps: unscanned, redact, redactedOutput } = scanAction(action, raw, policy.knowledge, workspace);
  const safe = mapStrings({ ...found, gaps: [...found.gaps, ...unscanned] }, remembered(redact));
  for (const fact of [...safe.effects, ...safe.statements, ...safe.secret_variables, ...safe.gaps])
    fact.text = shorten(fact.text, QUOTED_LENGTH);
  const facts: Facts = {
    ...raw,
    commands: safe.commands,
    effects: distinct(safe.effects),
    statements: distinct(safe.statements),
    secret_variables: distinct(safe.secret_variables),
    gaps: distinct(safe.gaps),
    secrets,
  };
  return { facts, redact, redactedOutput };
}
