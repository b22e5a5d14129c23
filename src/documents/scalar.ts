import type { Scalar } from 'yaml';
import { own } from '../support/text.js';
import { fold } from './problem.js';
import { admits, choicesOf, type Forms } from './schema.js';

const TRUE = ['true', 'yes', 'y', 'on', '1'];
const FALSE = ['false', 'no', 'n', 'off', '0'];

/** Other words for a choice. They count only where the schema offers that choice and not the word itself. */
const SYNONYMS: Record<string, string> = { block: 'deny', warning: 'warn', allow: 'pass', off: 'pass' };

/** In `"\bgit\s"` or `"C:\temp"`, nobody means a backspace or a tab. */
function doubleQuoted(raw: string, parsed: string): string {
  const inner = raw.slice(1, -1);
  const escapes = inner.replace(/\\[\\"]/g, '');
  const literal = /\\(?![nrt/\n ]|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8})|^[A-Za-z]:\\/.test(escapes);
  return literal ? inner.replace(/\\([\\"])/g, '$1') : parsed;
}

/** A scalar as it was typed: `1.10` and `007` keep their zeros, and a word processor's quotes come off. */
export function textOf(node: Scalar, raw: string): string {
  const text = node.source ?? String(node.value);
  if (node.type === 'QUOTE_DOUBLE') return doubleQuoted(raw, text);
  return node.type === 'PLAIN' ? text.replace(/^[“„‘]([^“”‘’]*)[”“’]$/, '$1') : text;
}

/** The value that `text` stands for in a place of these forms. `parsed` is YAML's own reading of it. */
export function scalarValue(text: string, parsed: unknown, forms: Forms): unknown {
  const word = text.normalize('NFKC').trim().toLowerCase();
  const choices = choicesOf(forms);
  const choice = (name: string | undefined): unknown =>
    name === undefined ? undefined : choices.find((offered) => fold(String(offered)) === fold(name));
  const truth = TRUE.includes(word) ? true : FALSE.includes(word) ? false : undefined;
  const chosen = choices.includes(text) ? text : (choice(word) ?? choice(own(SYNONYMS, word)));
  if (chosen !== undefined) return chosen;

  const numeric = admits(forms, 'number') || admits(forms, 'integer');
  const freeText = forms.some((form) => admits([form], 'string') && choicesOf([form]).length === 0);
  if (numeric && typeof parsed === 'number') return parsed;
  if (numeric && !freeText && /^-?\d+(?:_\d{3})*(?:\.\d+)?$/.test(word)) return Number(word.replaceAll('_', ''));
  if (truth !== undefined && (admits(forms, 'boolean') || choices.includes(truth))) return truth;
  if (truth === false && choices.includes('off')) return 'off';
  return admits(forms, 'string') || typeof parsed === 'string' ? text : parsed;
}
