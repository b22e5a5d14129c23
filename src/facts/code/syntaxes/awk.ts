import { readFor, readIf, readWhile } from '../parse/control.js';
import { LEVEL } from '../parse/expressions.js';
import { readFunction } from '../parse/functions.js';
import { group, is, type Lexer, NEWLINE, string, symbol, type Token, word } from '../parse/lexer.js';
import { readStatement } from '../parse/statements.js';
import { readParts, readPattern } from '../parse/strings.js';
import type { Syntax } from '../parse/syntax.js';

const REDIRECTIONS: Record<string, string> = { '>': 'file', '>>': 'append', '|': 'pipe' };

function literal(lexer: Lexer): Token | undefined {
  if (lexer.skip('|&')) return symbol('|');
  return lexer.skip('"') ? string(readParts(lexer, '"', { escapes: 'all', oneLine: true })) : readPattern(lexer);
}

const named = (name: string): Token[] => [symbol(','), word(name), symbol(':')];

/** Rewrites the `getline` at `at` as an assignment from a call, and returns the index of its last token. */
function addGetline(shaped: Token[], tokens: Token[], at: number): number {
  let last = at;
  const variable = tokens[last + 1]?.kind === 'word' ? (tokens[++last] as Token) : word('$0');
  let source: Token[] = [];
  if (is(shaped.at(-1), '|')) {
    shaped.pop();
    const start = shaped.findLastIndex((token) => token.kind === 'symbol' || is(token, '{', 'if', 'while'));
    source = [...named('pipe'), ...shaped.splice(start + (is(shaped[start], 'if', 'while') ? 2 : 1))];
  } else if (is(tokens[last + 1], '<')) {
    last += 2;
    source = [...named('file'), ...tokens.slice(last, last + 1)];
  }
  shaped.push(symbol(';'), variable, symbol('='), word('getline'), group('(', source));
  return last;
}

/** Turns redirections into named arguments, and each rule's action into a body that may or may not run. */
function reshape(tokens: Token[], depth: number): Token[] {
  const shaped: Token[] = [];
  let printing = false;
  let defining = false;
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    printing = is(token, 'print', 'printf') || (printing && !is(token, ';', NEWLINE));
    if (is(token, 'getline')) index = addGetline(shaped, tokens, index);
    else if (printing && is(token, '>', '>>', '|')) shaped.push(...named(REDIRECTIONS[token.text] as string));
    else if (depth === 0 && !defining && is(token, '{')) shaped.push(symbol(';'), word('if'), group('(', []), token);
    else shaped.push(is(shaped.at(-1), 'print', 'printf') ? { ...token, spaced: true } : token);
    if (is(token, 'print') && !['word', 'string', 'group'].includes(tokens[index + 1]?.kind ?? ''))
      shaped.push(word('$0'));
    defining = is(token, 'function') || (defining && !is(token, '{'));
  }
  return shaped;
}

export const awk = (): Syntax => ({
  comment: /#.*/y,
  literal,
  word: /\$?\w+/y,
  newlines: 'everywhere',
  reshape,
  statements: { if: readIf, while: readWhile, for: readFor, do: readStatement, function: readFunction },
  members: [],
  keys: [':'],
  operators: { '+': [LEVEL.sum, '-'], '~': [LEVEL.comparison, '=~'] },
  bareCalls: /^printf?$/,
  features: ['juxtaposition'],
});
