// Reads the files that people write: any encoding, YAML as it is typed, and mistakes with a line and a suggestion.
import type { Document } from 'yaml';
import { yaml } from '../support/lazy.js';
import { isRecord } from '../support/text.js';
import { coerce, type Path, type Places, pointerOf, Unreadable } from './coerce.js';
import { explainErrors, type Fault } from './explain.js';
import type { Format, Validate } from './format.js';
import type { Problem } from './problem.js';
import type { Schema } from './schema.js';
import { type Parsed, parseYaml } from './syntax.js';

export type { Path } from './coerce.js';
export { decodeText, encodingProblems } from './decode.js';
export { type Format, mapOf } from './format.js';
export { splitFrontMatter } from './front-matter.js';
export { describeProblem, nearest, type Problem, quoted, suggest } from './problem.js';

export interface Reading<Value> {
  /** Present when there is no problem. */
  value?: Value;
  /** The value without the top-level keys or entries that have a problem, when the rest is valid. */
  salvaged?: Value;
  /** The value as it was read, valid or not. */
  written?: unknown;
  problems: Problem[];
  /** The line of a part of the value, or of the nearest part around it. */
  lineOf(path: Path): number;
}

const QUOTING = "Check the indentation, and put text that holds a colon, a # or brackets in 'single quotes'.";

function lineAt(places: Places, pointer: string): number {
  const line = places.get(pointer)?.line;
  return line ?? (pointer === '' ? 1 : lineAt(places, pointer.slice(0, pointer.lastIndexOf('/'))));
}

/** Documents that `---` separates are the entries of one list. */
function joined({ documents }: Parsed): Document | undefined {
  const { isScalar, isSeq, Document, YAMLSeq } = yaml();
  const filled = documents.filter(({ contents }) => contents && !(isScalar(contents) && contents.value === null));
  if (filled.length < 2) return filled[0];
  const list = new YAMLSeq();
  list.items = filled.flatMap(({ contents }) => (isSeq(contents) ? contents.items : [contents]));
  return new Document(list);
}

function salvage(value: unknown, faults: Fault[], validate: Validate): unknown {
  if (faults.some(({ pointer }) => pointer === '' || pointer === '/version')) return undefined;
  const sound = (key: string | number): boolean =>
    !faults.some(({ pointer }) => `${pointer}/`.startsWith(`${pointerOf([key])}/`));
  const rest = Array.isArray(value)
    ? value.filter((_, index) => sound(index))
    : isRecord(value) && Object.fromEntries(Object.entries(value).filter(([key]) => sound(key)));
  return validate(rest) ? rest : undefined;
}

/**
 * Reads YAML or JSON, guided by the schema: `yes` is true where a boolean goes, `Block` is `deny` where that is a
 * choice, one value is a list of one, and `toolMatcher` is `tool_matcher`. It never throws.
 */
export function readDocument<Value>(file: string, text: string, { schema, validate }: Format): Reading<Value> {
  try {
    const parsed = parseYaml(text);
    if (parsed.error) {
      const { line, message } = parsed.error;
      const twice = message.includes('must be unique');
      const problem = twice ? { message: 'this key is given twice' } : { message, suggestion: QUOTING };
      return { problems: [{ file, line, ...problem }], lineOf: () => line };
    }
    const [value, places] = coerce(parsed, joined(parsed), schema as Schema);
    const lineOf = (path: Path): number => lineAt(places, pointerOf(path));
    if (validate(value))
      return { value: value as Value, salvaged: value as Value, written: value, problems: [], lineOf };
    const faults = explainErrors(validate.errors ?? [], places);
    const problems = faults.map((fault) => ({ file, line: lineAt(places, fault.pointer), ...fault }));
    return {
      salvaged: salvage(value, faults, validate) as Value | undefined,
      written: value,
      problems: problems.sort((a, b) => a.line - b.line),
      lineOf,
    };
  } catch (thrown) {
    const known = thrown instanceof Unreadable;
    const line = known ? thrown.line : 1;
    return { problems: [{ file, line, message: known ? thrown.message : 'this is not YAML' }], lineOf: () => line };
  }
}
