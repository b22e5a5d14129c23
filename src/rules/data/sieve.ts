// Most rules cannot match unless some text holds a certain word. Trying that first spares a cold hook the interpreter.
import type { Facts } from '../../types/facts.js';
import { type Fields, textsOf } from './fields.js';

/** The rule can match only when a text of that kind holds one of `needles`, which are in lower case. */
export interface Sieve {
  on: 'tool' | 'path' | 'host' | keyof Fields;
  needles: string[];
}

/** For wildcards or globs, of which one must fit. Each gives its longest plain stretch. */
export function wildcardSieve(on: Sieve['on'], patterns: string[]): Sieve | undefined {
  const wanted = patterns.filter((pattern) => !pattern.startsWith('!'));
  const longest = (pattern: string): string =>
    pattern
      .replace(/^(?:~|\$HOME|\.|[A-Za-z]:)(?=\/|$)|[[{].*/gs, '')
      .split(/[^ -~]|[*?/]/)
      .reduce((best, piece) => (piece.length > best.length ? piece : best));
  return wanted.length > 0 ? { on, needles: wanted.map((pattern) => longest(pattern).toLowerCase()) } : undefined;
}

export function createSifter({ tool, effects }: Facts, fields: Fields[]): (sieve: Sieve | undefined) => boolean {
  const haystacks = new Map<string, string>();
  // Deleting a folder touches paths that its own does not name.
  const deletesFolder = effects.some(({ kind, recursive }) => recursive && kind === 'delete');

  function haystack(on: Sieve['on']): string {
    if (on === 'tool') return tool;
    const values =
      on === 'path' || on === 'host' ? effects.map((effect) => effect[on]) : fields.map((item) => item[on]);
    return textsOf(values).join('\n');
  }

  return (sieve) => {
    if (!sieve || (sieve.on === 'path' && deletesFolder)) return true;
    const text = haystacks.get(sieve.on) ?? haystack(sieve.on).toLowerCase();
    haystacks.set(sieve.on, text);
    return sieve.needles.some((needle) => text.includes(needle));
  };
}
