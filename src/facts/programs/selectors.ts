import { remembered } from '../../support/lazy.js';
import { gather } from '../../support/lists.js';
import { matchesWildcard } from '../../support/wildcard.js';
import type { Conditional, Selector, Test } from '../../types/program.js';
import { asText } from '../marks.js';
import type { Line } from './options.js';

/** Takes some of a command line's words. */
type Reader = (line: Line) => string[];

function readerOfOne(selector: Selector): Reader {
  const option = selector.slice(2);
  if (selector.startsWith('--')) return ({ options }) => options.get(option) ?? [];
  if (selector.startsWith('=')) return () => [selector.slice(1)];
  if (selector === 'operands' || selector === 'rest') return (line) => line[selector];
  const [, from = '', colon, to] = /^operands\[(-?\d*)(:?)(-?\d*)\]$/.exec(selector) ?? [];
  if (colon) return ({ operands }) => operands.slice(Number(from), to ? Number(to) : undefined);
  return ({ operands }) => {
    const operand = from === '' ? undefined : operands.at(Number(from));
    return operand === undefined ? [] : [operand];
  };
}

/** Selectors and tests come from the knowledge, so there are few, and each is parsed once. */
const readersOf = remembered((selector) => selector.split(' ').map(readerOfOne));

/** Several selectors, apart by spaces, give their values in turn. */
export function select(line: Line, selector: Selector | undefined): string[] {
  return selector === undefined ? [] : gather(readersOf(selector), (read) => read(line));
}

export function matchesAny(patterns: string[], value: string): boolean {
  const text = asText(value).toLowerCase();
  return patterns.some((pattern) => matchesWildcard(pattern.trim().toLowerCase(), text));
}

/** What follows the first start of `value` that fits a pattern without its final `*`. */
export function tailOf(patterns: string[], value: string): string[] {
  const pattern = patterns.find((each) => matchesAny([each], value));
  if (pattern === undefined) return [];
  // Only these letters, so that every position stays where it is.
  const text = value.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
  const pieces = pattern.toLowerCase().split('*');
  return [value.slice(pieces.reduce((end, piece) => text.indexOf(piece, end) + piece.length, 0))];
}

/** The values of a test's subject, or `undefined` when the line lacks it. A bare flag has the empty value. */
function subjectReader(subject: string): (line: Line) => string[] | undefined {
  if (/^(operands|rest)\b/.test(subject)) {
    return (line) => {
      const values = select(line, subject);
      return values.length > 0 ? values : undefined;
    };
  }
  const option = subject.replace(/^--/, '');
  return ({ options }) => {
    const values = options.get(option);
    return values?.length === 0 ? [''] : values;
  };
}

const parseTest = remembered((test) => {
  const equals = test.indexOf('=');
  const subjects = (equals < 0 ? test : test.slice(0, equals)).split('|');
  return {
    readers: subjects.map((subject) => subjectReader(subject.trim())),
    wanted: equals < 0 ? undefined : test.slice(equals + 1).split('|'),
  };
});

export function passes(line: Line, test: Test): boolean {
  const { readers, wanted } = parseTest(test);
  return readers.some((read) => read(line)?.some((value) => !wanted || matchesAny(wanted, value)));
}

export function applies(line: Line, { when = [], unless = [] }: Conditional): boolean {
  return when.every((test) => passes(line, test)) && !unless.some((test) => passes(line, test));
}
