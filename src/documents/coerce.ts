// Turns YAML's nodes into the value that the schema asks for, and remembers where each part was written.
import type { Document, Node, Pair, YAMLMap } from 'yaml';
import { yaml } from '../support/lazy.js';
import { fold, quoted } from './problem.js';
import { scalarValue, textOf } from './scalar.js';
import { admits, admitsScalar, type Forms, formsOf, itemForms, keysOf, propertyForms, type Schema } from './schema.js';
import type { Parsed } from './syntax.js';

export type Path = (string | number)[];

/** By JSON Pointer. */
export type Places = Map<string, { line: number; forms: Forms; value?: unknown }>;

export class Unreadable extends Error {
  constructor(
    message: string,
    readonly line: number,
  ) {
    super(message);
  }
}

/** Aliases of aliases can make a small file enormous. */
const MAX_NODES = 100_000;

export const pointerOf = (path: Path): string =>
  path.map((key) => `/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');

export function coerce(parsed: Parsed, document: Document | undefined, root: Schema): [unknown, Places] {
  const { isAlias, isMap, isScalar, isSeq, Scalar } = yaml();
  const places: Places = new Map();
  const targets = new Map<Node, Node>();
  let nodes = 0;
  const lineOf = (node: unknown): number => parsed.lineAt((node as Node | null)?.range?.[0] ?? 0);
  const rawOf = ({ range }: Node): string => parsed.source.slice(range?.[0], range?.[1]).trim();

  /** An alias without an anchor is a glob such as `*.pem`. */
  function resolved(node: unknown): unknown {
    if (++nodes > MAX_NODES) throw new Unreadable('the file is too large once its aliases are expanded', lineOf(node));
    if (!isAlias(node)) return node;
    if (!targets.has(node)) targets.set(node, node.resolve(document as Document) ?? new Scalar(`*${node.source}`));
    return targets.get(node);
  }

  function keyText({ key }: Pair): string {
    const node = resolved(key);
    return isScalar(node) ? textOf(node, rawOf(node)) : rawOf(node as Node);
  }

  function pairsOf(map: YAMLMap): Pair[] {
    const merged = map.items
      .filter((pair) => keyText(pair) === '<<')
      .flatMap(({ value }) => (isSeq(value) ? value.items : [value]).map(resolved))
      .flatMap((source) => (isMap(source) ? pairsOf(source) : []));
    const written = map.items.filter((pair) => keyText(pair) !== '<<');
    if (merged.length === 0) return written;
    return [...new Map([...merged.reverse(), ...written].map((pair) => [keyText(pair), pair])).values()];
  }

  function record(map: YAMLMap, forms: Forms, path: Path): Record<string, unknown> {
    const known = keysOf(forms);
    const entries = new Map<string, unknown>();
    for (const pair of pairsOf(map)) {
      const typed = keyText(pair);
      const key = known.includes(typed) ? typed : (known.find((name) => fold(name) === fold(typed)) ?? typed);
      if (entries.has(key)) throw new Unreadable(`${quoted(key)} is given twice`, lineOf(pair.key));
      entries.set(key, read(pair.value, propertyForms(forms, key, root), [...path, key], lineOf(pair.key)));
    }
    return Object.fromEntries([...entries].filter(([, value]) => value !== undefined));
  }

  /** YAML takes `git commit -m "fix: typo"` for a map, and `[abc]` for a list. */
  function isText(node: Node, forms: Forms): boolean {
    if (!admits(forms, 'string') || rawOf(node).includes('\n')) return false;
    if (isSeq(node)) return node.flow === true && !admits(forms, 'array');
    if (!isMap(node)) return false;
    if (node.flow) return !admits(forms, 'object');
    const key = keyText(node.items[0] as Pair);
    return /\s/.test(key) && !keysOf(forms).some((name) => fold(name) === fold(key));
  }

  function convert(node: unknown, forms: Forms, path: Path, line: number): unknown {
    // A key with nothing after it is as good as left out.
    if (!node || (isScalar(node) && node.value === null && !(node.source && admits(forms, 'string')))) {
      return forms.length === 0 || admits(forms, 'null') ? null : undefined;
    }
    const items = itemForms(forms, root);
    if (isSeq(node) && !isText(node, forms)) {
      const values: unknown[] = [];
      for (const item of node.items) {
        const value = read(item, items, [...path, values.length], lineOf(item));
        if (value !== undefined) values.push(value);
      }
      return values;
    }
    const fits = isMap(node) ? admits(forms, 'object') : admitsScalar(forms);
    if (admits(forms, 'array') && !fits) return [read(node, items, [...path, 0], line)];
    if (isScalar(node)) return scalarValue(textOf(node, rawOf(node)), node.value, forms);
    return isMap(node) && !isText(node, forms) ? record(node, forms, path) : rawOf(node as Node);
  }

  function read(node: unknown, forms: Forms, path: Path, line: number): unknown {
    if (path.length > 100) throw new Unreadable('the file is nested too deeply', line);
    const value = convert(resolved(node), forms, path, line);
    places.set(pointerOf(path), { line, forms, value });
    return value;
  }

  const forms = formsOf(root, root);
  const value = read(document?.contents, forms, [], lineOf(document?.contents));
  return [value ?? (admits(forms, 'array') && !admits(forms, 'object') ? [] : {}), places];
}
