import { oneLine, shorten } from '../../../support/text.js';
import type { Decision, Verdict } from '../../../types/decision.js';
import { columns } from '../../organisation/terminal.js';

type Tally = Record<Verdict, number>;

const EXAMPLE_LENGTH = 70;

const noVerdicts = (): Tally => ({ deny: 0, ask: 0, warn: 0, pass: 0 });

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** Sums decisions up by rule. Under `observe`, it counts what enforcing would have done. */
export function createSummary() {
  const totals = noVerdicts();
  const rules = new Map<string, Tally & { example: string }>();
  return {
    add({ verdict, observed, findings }: Decision, place: string): void {
      totals[observed ?? verdict]++;
      for (const [index, finding] of findings.entries()) {
        if (findings.findIndex(({ rule }) => rule === finding.rule) < index) continue;
        const tally = rules.get(finding.rule) ?? { ...noVerdicts(), example: finding.fragment || place };
        tally[finding.verdict]++;
        rules.set(finding.rule, tally);
      }
    },
    describe(): string {
      const { deny, ask, warn, pass } = totals;
      const events = deny + ask + warn + pass;
      if (events === 0) return 'There are no events to replay.';
      const share = ((100 * (deny + ask)) / events).toFixed(1);
      const head = `${counted(events, 'event')}: ${deny} deny, ${ask} ask, ${warn} warn, ${pass} pass. ${share}% would be stopped.`;
      const rows = [...rules]
        .sort(([, a], [, b]) => b.deny + b.ask - a.deny - a.ask || b.warn - a.warn)
        .map(([rule, tally]) => [
          rule,
          tally.deny,
          tally.ask,
          tally.warn,
          shorten(oneLine(tally.example), EXAMPLE_LENGTH),
        ]);
      return rows.length > 0
        ? `${head}\n\n${columns([['rule', 'deny', 'ask', 'warn', 'for example'], ...rows])}`
        : head;
    },
  };
}
