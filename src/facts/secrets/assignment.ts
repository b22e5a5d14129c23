import { once } from '../../support/lazy.js';
import type { Span } from './detector.js';

const NAME_REACH = 64;

const REST_OF_NAME = /[\w-]{0,40}/;
const CLOSING = /["'`]?\]?/;
const SEPARATORS = [
  // After a type, as in `key: string = ` or `key string = `.
  /:? {1,2}&?[A-Za-z]{3,9} {1,2}= {0,4}/,
  /[ \t]{0,40}(?:=>|[:?]=|[=:])[ \t]{0,40}/,
  // A name and a value as two fields, as in a Kubernetes manifest.
  /,?\s{1,40}"?value"?[:=] ?/,
  // A fallback, as in `env.KEY ?? 'value'`, or a sentence.
  / ?(?:\|\||\?\?) ?(?=["'`])| is:? /,
  // An XML element, or the next argument of a call.
  />|(?<=["']), ?(?=["'])/,
];
/** Only where the name is written as an option or a variable: prose has spaces too. */
const SPACE = /( {1,4})/;
const VALUE = /[bru@]?(["'`])([^\n"'`]+)(?=["'`])|([^\s"'`,;&<>(){}[\]\\]+)/;

/** The look-ahead takes the rest of the name for good, so that no shorter reading of it is tried. */
const assignmentPattern = once(() => {
  const separators = [...SEPARATORS, SPACE].map(({ source }) => source).join('|');
  return new RegExp(`(?=(${REST_OF_NAME.source}))\\1${CLOSING.source}(?:${separators})(?:${VALUE.source})`, 'y');
});
const SHORTEST_VALUE = 4;

export interface Assignment extends Span {
  /** In lower case with underscores: `apiKey` and `--api-key` are both `api_key`. */
  name(): string;
  value: string;
  /** False for the start of a call or an index, such as `load(`. */
  isLiteral: boolean;
  isQuoted: boolean;
}

function nameBefore(text: string, end: number): string {
  let start = end;
  while (start > 0 && end - start < NAME_REACH && /[\w.-]/.test(text[start - 1] as string)) start--;
  return text.slice(start, end);
}

function snakeCase(name: string): string {
  return name
    .replace(/(?<=[a-z\d])(?=[A-Z])|[.-]+/g, '_')
    .replace(/^_+/, '')
    .toLowerCase();
}

/** The literal that is given to the name which goes on at `position`, in any usual language or file format. */
export function assignmentAt(text: string, position: number): Assignment | undefined {
  const pattern = assignmentPattern();
  pattern.lastIndex = position;
  const match = pattern.exec(text);
  if (!match) return undefined;
  const value = match[4] ?? match[5] ?? '';
  if (value.length < SHORTEST_VALUE) return undefined;
  const end = pattern.lastIndex;
  const written = (): string => nameBefore(text, position + (match[1] as string).length);
  if (match[2] && !/^-|_/.test(written())) return undefined;
  const isQuoted = match[3] !== undefined;
  const isLiteral = isQuoted || !'([{'.includes(text[end] ?? ' ');
  return { name: () => snakeCase(written()), value, isLiteral, isQuoted, start: end - value.length, end };
}
