import { blockNode, type Node, type NodeOf, nameNode, type Parameter, UNKNOWN_NODE } from '../nodes.js';
import { type Cursor, splitTokens } from './cursor.js';
import { LEVEL, readExpression } from './expressions.js';
import { is, NEWLINE, type Token } from './lexer.js';
import { readStatement, readStatements } from './statements.js';

/** How many tokens a return type may have between a function's parameters and its body. */
const MAX_TYPE_TOKENS = 16;

export function readParameters(cursor: Cursor, tokens: Token[] = []): Parameter[] {
  const lines = tokens.filter((token) => !is(token, NEWLINE));
  return splitTokens(lines, ',').flatMap((declaration): Parameter[] => {
    const [head = [], fallback] = splitTokens(declaration, '=');
    // A type stands before the name in PHP, and after a colon elsewhere.
    const target = splitTokens(head, ':')[0]?.findLast(({ kind }) => kind === 'word' || kind === 'group');
    if (!target) return [];
    return [
      {
        target: target.kind === 'word' ? nameNode(target.text) : readExpression(cursor.over([target])),
        fallback: fallback && readExpression(cursor.over(fallback)),
        rest: is(head[0], '*', '...'),
      },
    ];
  });
}

const readBraces = (cursor: Cursor): Node => blockNode(readStatements(cursor.over(cursor.next()?.inner)));

/** After `def`, `function` or `sub`. */
export function readFunction(cursor: Cursor): NodeOf<'function'> {
  cursor.take('*', '&');
  let name = cursor.takeWord();
  if (cursor.take('.')) name = cursor.takeWord();
  const header = cursor.until('{', '=>');
  const parameters = readParameters(cursor, header.find((token) => is(token, '('))?.inner ?? header);
  if (cursor.sees(NEWLINE) && is(cursor.peek(1), '{')) cursor.next();
  if (cursor.take('=>')) return { kind: 'function', name, parameters, body: readExpression(cursor, LEVEL.assignment) };
  return { kind: 'function', name, parameters, body: cursor.sees('{') ? readBraces(cursor) : UNKNOWN_NODE };
}

export const readAnonymousFunction = (cursor: Cursor): Node => ({ ...readFunction(cursor), name: undefined });

/** How far ahead `mark` follows the parameters at `from`, directly or after a return type. */
function distanceTo(cursor: Cursor, from: number, mark: string): number | undefined {
  if (is(cursor.peek(from + 1), mark)) return from + 1;
  if (!is(cursor.peek(from), '(') || !is(cursor.peek(from + 1), ':')) return undefined;
  for (let ahead = from + 3; ahead < from + MAX_TYPE_TOKENS; ahead++) {
    if (is(cursor.peek(ahead), mark)) return ahead;
    if (is(cursor.peek(ahead - 1), '(', ';', NEWLINE)) break;
  }
  return undefined;
}

export function readArrow(cursor: Cursor): Node | undefined {
  const head = cursor.peek();
  const arrow = head?.kind === 'word' || is(head, '(') ? distanceTo(cursor, 0, '=>') : undefined;
  if (!head || arrow === undefined) return undefined;
  cursor.index += arrow + 1;
  cursor.skipNewlines();
  const body = cursor.sees('{') ? readBraces(cursor) : readExpression(cursor, LEVEL.assignment);
  return { kind: 'function', parameters: readParameters(cursor, head.inner ?? [head]), body };
}

/** `name(...) { ... }` in a JavaScript object or class. */
export function readMethod(cursor: Cursor): NodeOf<'function'> | undefined {
  let at = 0;
  while (at < 4 && cursor.peek(at)?.kind === 'word' && cursor.peek(at + 1)?.kind === 'word') at++;
  if (cursor.peek(at)?.kind !== 'word' || !is(cursor.peek(at + 1), '(') || !distanceTo(cursor, at + 1, '{')) {
    return undefined;
  }
  cursor.index += at;
  return readFunction(cursor);
}

/** Ruby's `{ |x| ... }`, and the block of Perl's `map`. */
export function readBlockFunction(cursor: Cursor): Node {
  const inside = cursor.over(cursor.next()?.inner);
  inside.skipNewlines();
  const parameters = inside.take('|') ? readParameters(cursor, inside.until('|')) : [];
  inside.take('|', '||');
  return { kind: 'function', parameters, body: blockNode(readStatements(inside)) };
}

export function readClass(cursor: Cursor): Node {
  const name = cursor.takeWord() ?? '';
  cursor.until('{');
  const inside = cursor.over(cursor.take('{')?.inner);
  const readMember = (): Node => (cursor.has('arrows') ? readMethod(inside) : undefined) ?? readStatement(inside);
  return { kind: 'class', name, body: readStatements(inside, readMember) };
}
