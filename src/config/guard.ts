// Knowledge, disposable paths and the environment all change the facts, and so can loosen a rule without naming it.
// Where that is not allowed, the rule is also tried on the facts as they would be without them.
import { gatherFacts } from '../facts/index.js';
import { isWithin } from '../support/paths.js';
import type { Facts } from '../types/facts.js';
import type { Floor, Policy } from '../types/policy.js';
import type { Match, RuleContext, RuleSet } from '../types/rules.js';
import type { Workspace } from '../types/workspace.js';
import { isHeld } from '../verdict/layers.js';
import { accountHome } from './anchor.js';

const USUAL_TEMPORARY =
  /^(?:(?:\/private)?\/(?:tmp|var\/tmp|var\/folders)|\/run\/user|\/dev\/shm|\/[a-z]\/Users\/[^/]+\/AppData\/Local\/Temp)(?:\/|$)/;

/** Gives the other facts, or nothing when they would be the same. */
export type SecondLook = (facts: Facts, context: RuleContext) => Facts | undefined;

/** The workspace without a HOME or TMPDIR that makes a difference to this action. */
function trueWorkspace(workspace: Workspace, { effects }: Facts): Workspace {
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

/** `plain` is the policy without what is in doubt, and `differs` whether anything is. */
export function secondLook(plain: Policy, differs: boolean, doubtsEnvironment: boolean): SecondLook {
  const seen = new WeakMap<Facts, Facts | undefined>();
  return (facts, { action, workspace }) => {
    if (!seen.has(facts)) {
      const other = doubtsEnvironment ? trueWorkspace(workspace, facts) : workspace;
      seen.set(facts, differs || other !== workspace ? gatherFacts(action, plain, other).facts : undefined);
    }
    return seen.get(facts);
  };
}

/** Adds what the rules find on the second look. With a `floor`, only the rules that it holds are tried. */
export function guarded(rules: RuleSet, look: SecondLook, floor?: Floor): RuleSet {
  const { runChecks } = rules;
  return {
    ...rules,
    evaluate(facts, context) {
      const matches = rules.evaluate(facts, context);
      const other = look(facts, context);
      if (!other) return matches;
      // The other facts were not searched for the secrets that the doubted knowledge describes.
      const redacted = (match: Match): Match => ({
        ...match,
        fragment: context.redact(match.fragment),
        detail: match.detail && context.redact(match.detail),
        path: match.path && context.redact(match.path),
      });
      const known = new Set(matches.map(({ rule, fragment, path }) => `${rule.id} ${fragment} ${path}`));
      const more = rules
        .evaluate(other, context)
        .map(redacted)
        .filter(({ rule, fragment, path }) => !known.has(`${rule.id} ${fragment} ${path}`))
        .filter(({ rule }) => !floor || isHeld(rule.id, floor));
      return [...matches, ...more];
    },
    runChecks: runChecks && ((facts, context, announce) => runChecks(look(facts, context) ?? facts, context, announce)),
  };
}
