// A layer can loosen a rule without naming it, by changing the facts: with its own knowledge or disposable paths.
// So can a moved HOME or TMPDIR. Where that is not allowed, the facts are gathered again without those changes, and
// the rules are tried on both.
import { gatherFacts } from './facts/index.js';
import { accountHome } from './layers/config/paths.js';
import { gather } from './support/lists.js';
import { isWithin } from './support/paths.js';
import type { Facts } from './types/facts.js';
import type { Floor, Policy, Recheck } from './types/policy.js';
import type { Match, RuleContext, RuleSet } from './types/rules.js';
import type { Workspace } from './types/workspace.js';
import { isHeld } from './verdict/layers.js';

const USUAL_TEMPORARY =
  /^(?:(?:\/private)?\/(?:tmp|var\/tmp|var\/folders)|\/run\/user|\/dev\/shm|\/[a-z]\/Users\/[^/]+\/AppData\/Local\/Temp)(?:\/|$)/;

/** The facts as one recheck found them, and the rules to try on them. */
export interface SecondFacts {
  facts: Facts;
  ruleSets: RuleSet[];
  floor?: Floor;
}

/** The workspace with the account's own home and a usual temporary folder, if either matters to this action. */
function withoutMovedFolders(workspace: Workspace, { effects }: Facts): Workspace {
  if (workspace.blind || effects.length === 0) return workspace;
  const touches = (folder: string): boolean =>
    effects.some(
      ({ path, recursive }) => isWithin(path, folder) || (recursive && path !== '' && isWithin(folder, path)),
    );
  const home = accountHome() ?? workspace.home;
  const movedHome = home !== workspace.home && (touches(home) || effects.some(({ zone }) => zone === 'home'));
  const usual = USUAL_TEMPORARY.test(workspace.temporary) && !workspace.temporary.includes('/..');
  const movedTemporary = !usual && effects.some(({ zone }) => zone === 'temporary');
  if (!movedHome && !movedTemporary) return workspace;
  return { ...workspace, home: movedHome ? home : workspace.home, temporary: usual ? workspace.temporary : '/tmp' };
}

function gatherFor(recheck: Recheck, facts: Facts, policy: Policy, context: RuleContext): SecondFacts[] {
  const { knowledge, settings, ruleSets, floor } = recheck;
  const workspace = floor ? withoutMovedFolders(context.workspace, facts) : context.workspace;
  const unchanged = knowledge === policy.knowledge && settings === policy.settings && workspace === context.workspace;
  if (unchanged) return [];
  return [{ facts: gatherFacts(context.action, { ...policy, knowledge, settings }, workspace).facts, ruleSets, floor }];
}

/** Gathers the facts again for each of the policy's rechecks that could come out otherwise. Usually none could. */
export function gatherAgain(facts: Facts, policy: Policy, context: RuleContext): SecondFacts[] {
  return gather(policy.rechecks ?? [], (recheck) => gatherFor(recheck, facts, policy, context));
}

const keyOf = ({ rule, fragment, path }: Match): string => `${rule.id} ${fragment} ${path}`;

/** The second facts were not searched for the secrets that only the doubted knowledge describes. */
function redacted(match: Match, { redact }: RuleContext): Match {
  const { fragment, detail, path } = match;
  return { ...match, fragment: redact(fragment), detail: detail && redact(detail), path: path && redact(path) };
}

/** What a set of rules finds in the facts, and then whatever else it finds in the second facts. */
export function evaluateOnAll(rules: RuleSet, facts: Facts, secondFacts: SecondFacts[], context: RuleContext): Match[] {
  const matches = rules.evaluate(facts, context);
  for (const second of secondFacts.filter(({ ruleSets }) => ruleSets.includes(rules))) {
    const known = new Set(matches.map(keyOf));
    const found = rules.evaluate(second.facts, context).map((match) => redacted(match, context));
    const applies = ({ rule }: Match): boolean => !second.floor || isHeld(rule.id, second.floor);
    matches.push(...found.filter((match) => !known.has(keyOf(match)) && applies(match)));
  }
  return matches;
}

/** A check starts a program, so it runs once, on the facts that lower layers had the least hand in. */
export function factsForChecks(rules: RuleSet, facts: Facts, secondFacts: SecondFacts[]): Facts {
  return secondFacts.find(({ ruleSets }) => ruleSets.includes(rules))?.facts ?? facts;
}
