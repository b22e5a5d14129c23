import fc from 'fast-check';
import { it } from 'vitest';

/** `make fuzz` sets this. Without it the run is short and seeded. */
const SECONDS = Number(process.env.HOOKGATE_TEST_FUZZ_SECONDS ?? 0);
const SHORT = { seed: 20261220, numRuns: 300 };

/** Registers properties that share the time of a long run. */
export function fuzz(properties) {
  const each = (SECONDS * 1000) / Object.keys(properties).length;
  const long = { numRuns: Number.MAX_SAFE_INTEGER, interruptAfterTimeLimit: each };
  for (const [name, property] of Object.entries(properties)) {
    it(name, { timeout: each + 60_000 }, () => fc.assert(property, SECONDS > 0 ? long : SHORT));
  }
}

export const AWKWARD = [
  ...[
    '\ud800',
    '\udfff',
    '\\ud800',
    '\0',
    '\x01',
    '\x7f',
    '\r',
    '\n',
    '\t',
    '\uFEFF',
    '\u2028',
    '\uE000',
    '\uE005',
    '\uF8F0',
    '\uF8F3',
    '😀',
  ],
  ...[
    '__proto__',
    'constructor',
    'toString',
    '1e999',
    '99999999999999999999999',
    '-1',
    '0',
    "'",
    '"',
    '`',
    '\\',
    '(',
    ')',
    '{',
    '}',
    '[',
    ']',
  ],
];

/** A seed with some of its text cut, doubled, or joined by pieces of the language and of other seeds. */
export function mutated(seeds, pieces = []) {
  const seed = fc.nat(seeds.length - 1).map((index) => seeds[index]);
  const insertion = fc.oneof(fc.constantFrom(...AWKWARD, ...pieces), fc.constantFrom('', ...pieces), seed);
  const edit = fc.tuple(fc.nat(9999), fc.nat(4), insertion, fc.constantFrom(1, 1, 1, 1, 2, 40));
  return fc.tuple(seed, fc.array(edit, { maxLength: 6 })).map(([start, edits]) =>
    edits.reduce((text, [where, cut, piece, times]) => {
      const at = where % (text.length + 1);
      return text.slice(0, at) + piece.repeat(times) + text.slice(at + cut);
    }, start),
  );
}
