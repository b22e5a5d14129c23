// Turns the rules' matches into findings and one verdict.
import type { Decision, Finding, LayerName, Verdict } from '../types/decision.js';
import type { Policy } from '../types/policy.js';
import type { Match } from '../types/rules.js';
import { exceptionFor, standingOf } from './layers.js';
import { explain } from './message.js';
import { compareVerdicts } from './strength.js';

export type Judgement = Pick<
  Decision,
  | 'verdict'
  | 'observed'
  | 'enforcement'
  | 'paused'
  | 'findings'
  | 'excepted'
  | 'switchedOff'
  | 'spends'
  | 'message'
  | 'ignored'
>;

/** The matches, sorted by what became of them. */
interface Tally extends Record<'enforced' | 'observed' | 'excepted' | 'switchedOff', Finding[]> {
  spends: Set<string>;
  ignored: Set<string>;
}

const unlessEmpty = <Item>(items: Iterable<Item>): Item[] | undefined => {
  const list = [...items];
  return list.length > 0 ? list : undefined;
};

function findingOf(match: Match, verdict: Verdict, layer: LayerName): Finding {
  const { rule, fragment, digest, detail, path, fingerprint } = match;
  const { id, reason, safer } = rule;
  return { rule: id, verdict, layer, reason, safer, fragment, digest, detail, path, fingerprint };
}

/** Each finding once, the strongest first. */
function ranked(findings: Finding[]): Finding[] {
  if (findings.length < 2) return findings;
  const distinct = new Map<string, Finding>();
  for (const finding of findings) {
    const { rule, verdict, fragment, detail, path, fingerprint } = finding;
    const key = [rule, verdict, fragment, detail, path, fingerprint].join('\0');
    if (!distinct.has(key)) distinct.set(key, finding);
  }
  return [...distinct.values()].sort((a, b) => compareVerdicts(b.verdict, a.verdict));
}

function tallyMatch(tally: Tally, match: Match, policy: Policy): void {
  const standing = standingOf(match, policy);
  const { verdict, layer, setBy } = standing;
  const counts = compareVerdicts(verdict, 'pass') > 0;
  const observed = standing.observed && compareVerdicts(standing.observed.verdict, verdict) > 0 && standing.observed;
  if (!counts && !observed) {
    const usual = match.rule.verdicts[policy.profile];
    if (!setBy || usual === 'pass') return;
    tally.switchedOff.push({ ...findingOf(match, usual, layer), clearedBy: `"rules" in ${setBy}` });
    return;
  }

  const { cleared, ignored } = exceptionFor(match, standing, policy);
  for (const loosening of [...standing.ignored, ...ignored]) tally.ignored.add(loosening);
  const held = standing.floor !== 'pass' || undefined;
  if (cleared) {
    const { approval, reason, spends } = cleared;
    if (spends && counts) tally.spends.add(spends);
    const finding = findingOf(match, observed ? observed.verdict : verdict, cleared.layer.name);
    tally.excepted.push({
      ...finding,
      held,
      approval,
      clearedBy: `an exception from ${cleared.layer.label}: ${reason}`,
    });
    return;
  }
  if (counts) tally.enforced.push({ ...findingOf(match, verdict, layer), held });
  if (observed) tally.observed.push({ ...findingOf(match, observed.verdict, observed.layer), observed: true });
}

const stronger = (a: Verdict, b: Verdict = 'pass'): Verdict => (compareVerdicts(a, b) >= 0 ? a : b);

/** Under `enforcement: observe`, a verdict is recorded and the agent is told nothing. */
export function enforced<Outcome extends Judgement>(outcome: Outcome, policy: Policy): Outcome {
  if (policy.enforcement !== 'observe') return outcome;
  const strongest = stronger(outcome.verdict, outcome.observed);
  const observed = strongest === 'pass' ? undefined : strongest;
  return { ...outcome, verdict: 'pass', observed, enforcement: 'observe', message: '', spends: undefined };
}

/** Gives each match its verdict, by the profile, the layers and their exceptions. The strongest wins. */
export function judge(matches: Match[], policy: Policy): Judgement {
  const ignored = new Set(policy.ignored);
  const tally: Tally = { enforced: [], observed: [], excepted: [], switchedOff: [], spends: new Set(), ignored };
  for (const match of matches) tallyMatch(tally, match, policy);

  const findings = ranked(tally.enforced);
  const observed = ranked(tally.observed);
  const verdict = findings[0]?.verdict ?? 'pass';
  const strongest = stronger(verdict, observed[0]?.verdict);
  const judgement: Judgement = {
    verdict,
    observed: strongest === verdict ? undefined : strongest,
    paused: policy.pause && true,
    findings: [...findings, ...observed],
    excepted: unlessEmpty(ranked(tally.excepted)),
    switchedOff: unlessEmpty(ranked(tally.switchedOff)),
    // A call that is refused all the same uses nothing up.
    spends: verdict === 'deny' ? undefined : unlessEmpty(tally.spends),
    message: explain(findings, policy.guidance),
    ignored: unlessEmpty(ignored),
  };
  return enforced(judgement, policy);
}
