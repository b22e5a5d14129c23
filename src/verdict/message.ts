// Words a decision for the model and the person.
import { oneLine, shorten } from '../support/text.js';
import type { Finding, Verdict } from '../types/decision.js';
import { isStop } from './strength.js';

const OPENINGS: Record<Verdict, string> = {
  deny: 'stopped this',
  ask: 'needs approval for this',
  warn: 'warns',
  pass: 'notes',
};
const FRAGMENT_LENGTH = 140;
const DETAIL_LENGTH = 130;
const OTHER_RULES = 3;
const FULL_WARNINGS = 5;

function describe({ verdict, rule, fragment, reason, detail, safer }: Finding): string {
  const quote = fragment ? `: ${shorten(oneLine(fragment), FRAGMENT_LENGTH)}` : '';
  return [
    `hookgate ${OPENINGS[verdict]} (${rule})${quote}`,
    reason,
    detail && shorten(oneLine(detail), DETAIL_LENGTH),
    safer && `Safer: ${safer}`,
  ]
    .filter(Boolean)
    .join('\n');
}

/**
 * A stop explains its strongest finding and names the other rules. Warnings are each given in full, as the action
 * goes ahead and they will not come again. `findings` is strongest first.
 */
export function explain(findings: Finding[], guidance?: string): string {
  if (findings.length === 0) return '';
  const byRule = new Map<string, Finding>();
  for (const finding of findings) if (!byRule.has(finding.rule)) byRule.set(finding.rule, finding);
  const firsts = [...byRule.values()];
  const stops = firsts.some(({ verdict }) => isStop(verdict));
  const shown = stops ? 1 : FULL_WARNINGS;
  const others = firsts.slice(shown, shown + OTHER_RULES).map(({ rule }) => rule);
  return [
    firsts.slice(0, shown).map(describe).join('\n\n'),
    others.length > 0 && `Also: ${others.join(', ')}`,
    stops && guidance,
  ]
    .filter(Boolean)
    .join('\n');
}
