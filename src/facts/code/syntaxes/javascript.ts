import { blockNode, builtInCall, type Node, nameNode, UNKNOWN_NODE } from '../nodes.js';
import { readFor, readHandler, readIf, readOperandAlone, readSwitch, readTry, readWhile } from '../parse/control.js';
import { type Cursor, splitTokens } from '../parse/cursor.js';
import { LEVEL, readExpression } from '../parse/expressions.js';
import { readAnonymousFunction, readClass, readFunction } from '../parse/functions.js';
import { is, type Lexer, NEWLINE, string, type Token } from '../parse/lexer.js';
import { readDeclaration, readStatement } from '../parse/statements.js';
import { readParts, readPattern } from '../parse/strings.js';
import type { Syntax } from '../parse/syntax.js';

const templateHole = (lexer: Lexer): Token[] | undefined => (lexer.skip('${') ? lexer.tokens() : undefined);

function literal(lexer: Lexer): Token | undefined {
  const quote = lexer.take(/['"`]/y);
  // `</` closes a JSX element.
  if (!quote) return is(lexer.previous, '<') ? undefined : readPattern(lexer);
  return string(
    readParts(lexer, quote, quote === '`' ? { escapes: 'all', hole: templateHole } : { escapes: 'all', oneLine: true }),
  );
}

function readDeclarations(cursor: Cursor, keyword: string): Node {
  const values = [readDeclaration(cursor, keyword)];
  while (cursor.take(',')) {
    cursor.skipNewlines();
    values.push(readDeclaration(cursor, keyword));
  }
  // A block would end the variables' lives.
  return { kind: 'collection', entries: values.map((value) => ({ value })) };
}

function readImport(cursor: Cursor): Node {
  if (cursor.sees('(')) {
    cursor.index--;
    return readExpression(cursor);
  }
  const clause = cursor.until('from', '=');
  const source = builtInCall('require', cursor.take('from', '=') ? [readExpression(cursor)] : []);
  const bind = (name: Token | undefined, value: Node): Node =>
    name?.kind === 'word' ? { kind: 'assign', target: nameNode(name.text), value, declares: 'function' } : UNKNOWN_NODE;
  const bindings = splitTokens(clause, ',').flatMap((part) => {
    const named = part.at(-1)?.inner?.filter((token) => !is(token, NEWLINE));
    if (!named) return [bind(part.at(-1), source)];
    return splitTokens(named, ',').map((item) =>
      bind(item.at(-1), { kind: 'member', object: source, name: item[0]?.text ?? '' }),
    );
  });
  return blockNode(bindings);
}

function readExport(cursor: Cursor): Node {
  cursor.take('default');
  return readStatement(cursor);
}

export const javascript = (): Syntax => ({
  comment: /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|^#!.*/y,
  literal,
  word: /[\w$#\u0080-\uffff]+/y,
  newlines: 'everywhere',
  continuations: ['.', '?.', '?', ':', '&&', '||', '??', '+', '='],
  statements: {
    if: readIf,
    while: readWhile,
    for: readFor,
    do: readStatement,
    switch: readSwitch,
    try: readTry,
    catch: readHandler,
    finally: readStatement,
    function: readFunction,
    async: readStatement,
    class: readClass,
    const: readDeclarations,
    let: readDeclarations,
    var: readDeclarations,
    import: readImport,
    export: readExport,
    throw: (cursor) => builtInCall('throw', [readExpression(cursor)]),
  },
  expressions: {
    function: readAnonymousFunction,
    class: readClass,
    async: readOperandAlone,
    await: readOperandAlone,
    new: readOperandAlone,
    void: readOperandAlone,
    typeof: (cursor) => builtInCall('typeof', [readOperandAlone(cursor)]),
  },
  members: ['.', '?.'],
  keys: [':'],
  operators: { instanceof: [LEVEL.comparison, 'is'] },
  features: ['arrows'],
});
