import type { Decision, Finding } from '../types/decision.js';
import type { Policy } from '../types/policy.js';
import type { Match } from '../types/rules.js';
import { explain } from './message.js';
import { compareVerdicts } from './strength.js';

export type Judgement = Pick<Decision, 'verdict' | 'observed' | 'findings' | 'message' | 'ignored'>;

/** Gives each match its verdict. The strongest wins. */
export function judge(matches: Match[], policy: Policy): Judgement {
  const findings = matches
    .map(({ rule, layer, fragment, detail, path, fingerprint }): Finding => {
      const { id, verdicts, reason, safer } = rule;
      return { rule: id, verdict: verdicts[policy.profile], layer, reason, safer, fragment, detail, path, fingerprint };
    })
    .filter(({ verdict }) => verdict !== 'pass')
    .sort((a, b) => compareVerdicts(b.verdict, a.verdict));
  return { verdict: findings[0]?.verdict ?? 'pass', findings, message: explain(findings) };
}
