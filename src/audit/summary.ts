import type { Verdict } from '../types/decision.js';
import type { AuditRecord } from './record.js';

/** How many decisions a rule had a part in. */
export type RuleCount = { rule: string } & Record<'deny' | 'ask' | 'warn' | 'excepted', number>;

export interface Summary {
  decisions: number;
  from?: string;
  to?: string;
  /** Enforced or observed. */
  verdicts: Record<Verdict, number>;
  observed: number;
  /** The busiest first. */
  rules: RuleCount[];
}

/** What the policy made of the action, whether or not that was enforced. */
export const verdictOf = ({ verdict, observed }: AuditRecord): Verdict => observed ?? verdict;

export function summarise(records: Iterable<AuditRecord>): Summary {
  const summary: Summary = { decisions: 0, verdicts: { pass: 0, warn: 0, ask: 0, deny: 0 }, observed: 0, rules: [] };
  const rules = new Map<string, RuleCount>();
  for (const record of records) {
    summary.decisions++;
    summary.from ??= record.time;
    summary.to = record.time;
    summary.verdicts[verdictOf(record)]++;
    if (record.observed) summary.observed++;
    const parts = new Map<string, Verdict | 'excepted'>([
      ...(record.excepted ?? []).map(({ rule }) => [rule, 'excepted'] as const),
      ...record.findings.map(({ rule, verdict }) => [rule, verdict] as const),
    ]);
    for (const [rule, part] of parts) {
      const count = rules.get(rule) ?? { rule, deny: 0, ask: 0, warn: 0, excepted: 0 };
      if (part !== 'pass') count[part]++;
      rules.set(rule, count);
    }
  }
  const total = ({ deny, ask, warn, excepted }: RuleCount): number => deny + ask + warn + excepted;
  return { ...summary, rules: [...rules.values()].sort((a, b) => total(b) - total(a)) };
}
