// Parses YAML as people type it. Where a line is not YAML but can mean only one thing, it is read as that.
import type { Document, YAMLError } from 'yaml';
import { yaml } from '../support/lazy.js';
import { withoutFence } from './front-matter.js';

export interface Parsed {
  /** The text after repairs, which keep every line in its place. */
  source: string;
  documents: Document.Parsed[];
  lineAt(offset: number): number;
  error?: { line: number; message: string };
}

const MAX_REPAIRS = 50;
const TAB_WIDTHS = [2, 4];
const ENTRY = /^( *(?:- +)*(?:[\w.-]+: +)?)(\S.*)$/;

/** Scalars deal with their own backslashes, and an unknown tag is a value that begins with `!`. */
const faultsOf = ({ errors, warnings }: Document.Parsed): YAMLError[] => [
  ...errors.filter(({ code }) => code !== 'BAD_DQ_ESCAPE'),
  ...warnings.filter(({ code }) => code === 'TAG_RESOLVE_FAILED'),
];

function parse(source: string): Parsed {
  const lineCounter = new (yaml().LineCounter)();
  const documents = [...yaml().parseAllDocuments(source, { lineCounter, prettyErrors: false })];
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line;
  const [fault] = documents.flatMap(faultsOf).sort((a, b) => a.pos[0] - b.pos[0]);
  return { source, documents, lineAt, error: fault && { line: lineAt(fault.pos[0]), message: fault.message } };
}

const isClosed = (value: string): boolean =>
  value.split(/[[{]/).length === value.split(/[\]}]/).length && !/^(?:"[^"]*|'[^']*)$/.test(value);

/** A space after the colon of `key:value`, or quotes around a value such as `Wrong: use pnpm` or `[a-z]+`. */
function repair(line: string): string | undefined {
  if (/^ *[\w.-]+:[^\s/]/.test(line)) return line.replace(':', ': ');
  const [, lead = '', rest = ''] = ENTRY.exec(line) ?? [];
  const value = rest.replace(/\s#.*$/, '').trimEnd();
  if (lead.trim() === '' || !isClosed(value) || parse(line.trim()).error === undefined) return undefined;
  // A faulty list or map, or two keys on one line, could mean several things.
  if (/^\[.*\]$|^\{.*\}$/.test(value) || /^[\w.-]+ +[a-z_]+: \S+$/.test(value)) return undefined;
  return lead + JSON.stringify(value);
}

function repaired(text: string): Parsed {
  const lines = text.split('\n');
  let parsed = parse(text);
  for (let repairs = 0; parsed.error && repairs < MAX_REPAIRS; repairs++) {
    const index = parsed.error.line - 1;
    const line = repair(lines[index] ?? '');
    if (line === undefined) break;
    lines[index] = line;
    parsed = parse(lines.join('\n'));
  }
  return parsed;
}

export function parseYaml(text: string): Parsed {
  // Text pasted from a web page is indented with no-break spaces.
  const spaced = withoutFence(text).replace(/^[ \u00a0]+|[:-]\u00a0/gm, (found) => found.replaceAll('\u00a0', ' '));
  if (!/^ *\t/m.test(spaced)) return repaired(spaced);
  const asTyped = parse(spaced);
  if (!asTyped.error) return asTyped;
  // YAML has no tabs for indentation, and editors differ on their width.
  const readings = TAB_WIDTHS.map((width) =>
    repaired(spaced.replace(/^[ \t]+/gm, (indent) => indent.replaceAll('\t', ' '.repeat(width)))),
  );
  return readings.find(({ error }) => !error) ?? asTyped;
}
