import type { OptionTest, RegoRule, Spelling, WordPattern } from '../catalogue.js';
import { describeRule } from './description.js';

/** One way to spell a row's command. In a word, `a|b` offers alternatives and `*` stands for any text. */
interface RowMatch {
  /** The program, then its leading words: `aws s3 rb`. */
  command: string;
  /** Each of these matches some word, at any place. */
  words?: string[];
  not_words?: string[];
  /** Options that are all present: `force`, `force|f`, `method=DELETE`. */
  with?: string[];
  without?: string[];
}

/** A rule that differs from others only in its words. */
export interface Row extends Record<string, unknown> {
  id: string;
  match: (string | RowMatch)[];
}

const MATCH_KEYS = ['command', 'words', 'not_words', 'with', 'without'];

function alternatives(text: string): WordPattern[] {
  return text
    .toLowerCase()
    .split('|')
    .map((word) => {
      const pieces = word.split('*');
      if (pieces.length === 1) return { exact: word };
      if (pieces.length > 3) throw new Error(`"${word}" has more than two *`);
      return { prefix: pieces[0], middle: pieces.length === 3 ? pieces[1] : '', suffix: pieces.at(-1) };
    });
}

function optionTest(text: string): OptionTest {
  const [names = '', ...value] = text.split('=');
  return { names: names.split('|'), values: value.length > 0 ? alternatives(value.join('=')) : [] };
}

function spelling(match: RowMatch): Spelling {
  const stray = Object.keys(match).find((key) => !MATCH_KEYS.includes(key));
  if (stray) throw new Error(`a match has the unknown key "${stray}"; use ${MATCH_KEYS.join(', ')}`);
  const [programs = '', ...leading] = match.command.trim().split(/\s+/);
  return {
    programs: programs.split('|'),
    leading: leading.map(alternatives),
    words: (match.words ?? []).map(alternatives),
    not_words: (match.not_words ?? []).map(alternatives),
    options: (match.with ?? []).map(optionTest),
    not_options: (match.without ?? []).map(optionTest),
  };
}

function topics({ programs, leading: [first] }: Spelling): string[] {
  const words = first?.every(({ exact }) => exact !== undefined) ? first.map(({ exact }) => ` ${exact}`) : [''];
  return programs.flatMap((program) => words.map((word) => `program:${program}${word}`));
}

export function readRow(row: Row): RegoRule {
  if (!Array.isArray(row.match) || row.match.length === 0) throw new Error(`${row.id} needs a "match" list`);
  const spellings = row.match.map((match) => spelling(typeof match === 'string' ? { command: match } : match));
  return { ...describeRule(row.id, row), about: [...new Set(spellings.flatMap(topics))], spellings };
}
