import type { RegoRule } from '../../policy/catalogue.js';
import { readRegoRule } from '../../policy/compile/metadata.js';

const VERDICT_LINE = /^#\s+(?:verdict|lenient|standard|strict):.*$/gim;

/** The rule that a team's Rego file declares. As in their other files, `Block` is `deny`. */
export function declaredRule(source: string): RegoRule | undefined {
  return readRegoRule(source.replace(VERDICT_LINE, (line) => line.toLowerCase().replace(/\bblock\b/g, 'deny')));
}
