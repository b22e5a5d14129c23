import type { Decision, Finding } from '../types/decision.js';
import type { Policy } from '../types/policy.js';
import type { Match } from '../types/rules.js';
import { exceptionFor, standingOf } from './layers.js';
import { explain } from './message.js';
import { compareVerdicts } from './strength.js';

export type Judgement = Pick<
  Decision,
  'verdict' | 'observed' | 'findings' | 'excepted' | 'spends' | 'message' | 'ignored'
>;

const unlessEmpty = <Item>(items: Iterable<Item>): Item[] | undefined => {
  const list = [...items];
  return list.length > 0 ? list : undefined;
};

/** Under `observe`, a verdict is recorded and the agent is told nothing. */
export function enforced<Outcome extends Judgement>(outcome: Outcome, policy: Policy): Outcome {
  if (policy.enforcement !== 'observe' || outcome.verdict === 'pass') return outcome;
  return { ...outcome, verdict: 'pass', observed: outcome.verdict, message: '', spends: undefined };
}

/** Gives each match its verdict, by the profile, the layers and their exceptions. The strongest wins. */
export function judge(matches: Match[], policy: Policy): Judgement {
  const standing = new Map<string, Finding>();
  const excepted = new Map<string, Finding>();
  const spends = new Set<string>();
  const ignored = new Set(policy.ignored);

  for (const match of matches) {
    const said = standingOf(match, policy);
    const { verdict } = said;
    if (!(compareVerdicts(verdict, 'pass') > 0)) continue;
    const { cleared, ignored: refused } = exceptionFor(match, said, policy);
    for (const loosening of [...said.ignored, ...refused]) ignored.add(loosening);
    if (cleared?.spends) spends.add(cleared.spends);

    const { rule, fragment, detail, path, fingerprint } = match;
    const { layer } = cleared ?? said;
    const finding = { rule: rule.id, verdict, layer, reason: rule.reason, safer: rule.safer, fragment, detail };
    const held = said.floor !== 'pass' || undefined;
    const key = [rule.id, verdict, fragment, detail, path, fingerprint].join('\0');
    const found = cleared ? excepted : standing;
    if (!found.has(key)) found.set(key, { ...finding, path, fingerprint, held });
  }

  const findings = [...standing.values()].sort((a, b) => compareVerdicts(b.verdict, a.verdict));
  const verdict = findings[0]?.verdict ?? 'pass';
  const judgement = {
    verdict,
    findings,
    excepted: unlessEmpty(excepted.values()),
    // A call that is refused all the same uses nothing up.
    spends: verdict === 'deny' ? undefined : unlessEmpty(spends),
    message: explain(findings, policy.guidance),
    ignored: unlessEmpty(ignored),
  };
  return enforced(judgement, policy);
}
