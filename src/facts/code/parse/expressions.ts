import { own } from '../../../support/text.js';
import { listNode, type Node, UNKNOWN_NODE } from '../nodes.js';
import type { Cursor } from './cursor.js';
import { is } from './lexer.js';
import { beginsValue, readOperand } from './operands.js';

/** How tightly each kind of operator binds. */
export const LEVEL = { words: 1, assignment: 3, conditional: 4, or: 5, and: 6, comparison: 7, sum: 9, product: 10 };

const OPERATORS: Record<string, [level: number, usual: string]> = {
  or: [1, '||'],
  and: [2, '&&'],
  '||': [5, '||'],
  '??': [5, '||'],
  '&&': [6, '&&'],
  '==': [7, '=='],
  '===': [7, '=='],
  '!=': [7, '!='],
  '!==': [7, '!='],
  '<': [7, '<'],
  '>': [7, '>'],
  '<=': [7, '<='],
  '>=': [7, '>='],
  '=~': [7, '=~'],
  '!~': [7, '!~'],
  '<=>': [7, '-'],
  in: [7, 'in'],
  '|': [8, '|'],
  '&': [8, '&'],
  '^': [8, '^'],
  '<<': [8, '<<'],
  '>>': [8, '>>'],
  '..': [8, '..'],
  '+': [9, '+'],
  '-': [9, '-'],
  '*': [10, '*'],
  '/': [10, '/'],
  '%': [10, '%'],
  '**': [10, '*'],
  '//': [10, '*'],
};

const operatorOf = ({ syntax }: Cursor, text: string): [number, string] | undefined =>
  own(syntax.operators, text) ?? own(OPERATORS, text);

export function assignment(cursor: Cursor, target: Node, value: Node): Node {
  return { kind: 'assign', target, value, declares: cursor.syntax.assignsLocally ? 'function' : undefined };
}

function readAssignment(cursor: Cursor, target: Node, text: string): Node {
  cursor.next();
  const right = readExpression(cursor, LEVEL.assignment);
  const operator = operatorOf(cursor, text.slice(0, -1))?.[1];
  return assignment(cursor, target, operator ? { kind: 'operation', operator, left: target, right } : right);
}

function readConditional(cursor: Cursor, first: Node): Node {
  const testFirst = cursor.next()?.text === '?';
  const second = cursor.sees(':') ? first : readExpression(cursor, LEVEL.assignment);
  const otherwise = cursor.take(':', 'else') ? readExpression(cursor, LEVEL.assignment) : UNKNOWN_NODE;
  const [test, body] = testFirst ? [first, second] : [second, first];
  return { kind: 'choice', branches: [{ test, body }, { body: otherwise }] };
}

/** Extends `left` by the next operator, unless that binds more loosely than `least`. */
function readInfix(cursor: Cursor, left: Node, least: number): Node | undefined {
  const token = cursor.peek();
  const text = token?.kind === 'symbol' || token?.kind === 'word' ? token.text : '';
  const negated = text === 'not' && is(cursor.peek(1), 'in');
  const [level, operator] = operatorOf(cursor, negated ? 'in' : text) ?? [];
  if (level && operator) {
    if (level < least) return undefined;
    cursor.index += negated ? 2 : 1;
    const operand: Node = { kind: 'operation', operator, left, right: readExpression(cursor, level + 1) };
    return negated ? { kind: 'not', operand } : operand;
  }
  if (text.endsWith('=')) return least <= LEVEL.assignment ? readAssignment(cursor, left, text) : undefined;
  if (text === (cursor.has('comprehensions') ? 'if' : '?')) {
    return least <= LEVEL.conditional ? readConditional(cursor, left) : undefined;
  }
  const joined = cursor.has('juxtaposition') && least <= LEVEL.sum && beginsValue(token) && !cursor.sees('{');
  return joined ? { kind: 'operation', operator: '+', left, right: readExpression(cursor, LEVEL.product) } : undefined;
}

export function readExpression(cursor: Cursor, least = LEVEL.words): Node {
  return cursor.nested(() => {
    cursor.skipNewlines();
    let node = readOperand(cursor);
    for (let longer = readInfix(cursor, node, least); longer; longer = readInfix(cursor, node, least)) node = longer;
    return node;
  });
}

/** One expression, or several between commas as a list. */
export function readTuple(cursor: Cursor, least: number): Node {
  const first = readExpression(cursor, least);
  if (!cursor.sees(',')) return first;
  const values = [first];
  while (cursor.take(',') && beginsValue(cursor.peek())) values.push(readExpression(cursor, least));
  return listNode(values);
}
