import { oneLine, shorten } from '../support/text.js';
import type { Finding, Verdict } from '../types/decision.js';

const OPENINGS: Record<Verdict, string> = {
  deny: 'stopped this',
  ask: 'needs approval for this',
  warn: 'warns',
  pass: 'notes',
};
const FRAGMENT_LENGTH = 140;
const DETAIL_LENGTH = 130;
const OTHER_RULES = 3;

/** Explains the strongest finding, and names the other rules. `findings` is strongest first. */
export function explain(findings: Finding[]): string {
  const [first] = findings;
  if (!first) return '';
  const others = [...new Set(findings.map(({ rule }) => rule))].slice(1, 1 + OTHER_RULES);
  const fragment = first.fragment ? `: ${shorten(oneLine(first.fragment), FRAGMENT_LENGTH)}` : '';
  return [
    `hookgate ${OPENINGS[first.verdict]} (${first.rule})${fragment}`,
    first.reason,
    first.detail && shorten(oneLine(first.detail), DETAIL_LENGTH),
    first.safer && `Safer: ${first.safer}`,
    others.length > 0 && `Also: ${others.join(', ')}`,
  ]
    .filter(Boolean)
    .join('\n');
}
