import { matchesWildcard } from '../../support/wildcard.js';
import type { Zone } from '../../types/facts.js';
import type { Knowledge } from '../../types/knowledge.js';

/** An entry of `policies/knowledge/paths/`. Its name is the label that a matching path gets. */
export interface PathKind {
  zone?: Zone;
  /**
   * `/from/the/root`, `~/from/any/home`, or `at/any/depth`. A final `/` means a folder and all below it, and `*`
   * matches within one name. Case is ignored.
   */
  paths: string[];
  except?: string[];
  /** Such a file only sometimes holds a secret, so it is a credential when a look inside finds one. */
  inspect?: boolean;
}

type KindTraits = Pick<PathKind, 'zone' | 'inspect'>;

export interface PathPattern {
  label: string;
  kind: KindTraits;
  names: string[];
  folder: boolean;
  /** It starts at the filesystem's root or at a home, and not at any depth. */
  rooted: boolean;
  exception: boolean;
}

/** One of a kind's `paths`, or of its exceptions, as it is written. */
interface Listing {
  label: string;
  text: string;
  exception?: true;
}

/** Plain data, so that the build can make the built-in one. A cold hook then unpacks only the patterns that it tries. */
interface PathIndex {
  kinds: Record<string, KindTraits>;
  /** The patterns with a `*` in their key, each with a piece of it that a matching path must hold. */
  wild: (Listing & { hint: string })[];
  /** One pattern of each kind that lies below the root, or below a home. There are hundreds, and only their kinds matter. */
  belowTop: Record<'' | '~', Listing[]>;
  /** The patterns for the gate's own files, as they are written. */
  gate: string[];
}

const namesOf = (text: string): string[] => text.replace(/\/$/, '').toLowerCase().split('/');
const isRooted = ([first]: string[]): boolean => first === '' || first === '~';
const longest = (texts: string[]): string => texts.reduce((a, b) => (b.length > a.length ? b : a));

function onePerKindBelow(top: string, listings: Listing[]): Listing[] {
  const below = listings.filter(({ text, exception }) => !exception && text.startsWith(`${top}/`));
  return [...new Map(below.map((listing) => [listing.label, listing])).values()];
}

/** `byKey` has the other patterns. The key is a pattern's first name; for a rooted one its first two, as in `~/.ssh`. */
export function indexPaths(kinds: Readonly<Record<string, PathKind>>): {
  index: PathIndex;
  byKey: Map<string, Listing[]>;
} {
  const byKey = new Map<string, Listing[]>();
  const wild: PathIndex['wild'] = [];
  function add(listing: Listing): void {
    const names = namesOf(listing.text);
    const key = names.slice(0, isRooted(names) ? 2 : 1).join('/');
    if (key.includes('*')) wild.push({ ...listing, hint: longest(key.split('*')) });
    else if (!byKey.get(key)?.push(listing)) byKey.set(key, [listing]);
  }
  for (const [label, { paths, except = [] }] of Object.entries(kinds)) {
    for (const text of paths) add({ label, text });
    for (const text of except) add({ label, text, exception: true });
  }
  const listings = [...[...byKey.values()].flat(), ...wild];
  const index: PathIndex = {
    kinds: Object.fromEntries(Object.entries(kinds).map(([label, { zone, inspect }]) => [label, { zone, inspect }])),
    wild,
    belowTop: { '': onePerKindBelow('', listings), '~': onePerKindBelow('~', listings) },
    gate: Object.values(kinds).flatMap(({ zone, paths }) => (zone === 'gate' ? paths : [])),
  };
  return { index, byKey };
}

interface Patterns extends PathIndex {
  listed(key: string): Listing[] | undefined;
  unpack(listing: Listing): PathPattern;
}

/** The build stores each key's patterns apart. Once a layer has added paths, the index is made here. */
function indexOf(knowledge: Knowledge): Omit<Patterns, 'unpack'> {
  const prepared = knowledge.prepared?.<PathIndex>('paths');
  if (prepared) return { ...prepared, listed: (key) => (key ? knowledge.prepared?.('paths', key) : undefined) };
  const { index, byKey } = indexPaths(knowledge.all<PathKind>('paths'));
  return { ...index, listed: (key) => byKey.get(key) };
}

const patternsByKnowledge = new WeakMap<Knowledge, Patterns>();

function patternsOf(knowledge: Knowledge): Patterns {
  const known = patternsByKnowledge.get(knowledge);
  if (known) return known;
  const index = indexOf(knowledge);
  const unpacked = new Map<Listing, PathPattern>();
  function unpack(listing: Listing): PathPattern {
    if (!unpacked.has(listing)) {
      const { label, text, exception = false } = listing;
      const names = namesOf(text);
      const kind = index.kinds[label] as KindTraits;
      unpacked.set(listing, { label, kind, names, folder: text.endsWith('/'), rooted: isRooted(names), exception });
    }
    return unpacked.get(listing) as PathPattern;
  }
  const patterns = { ...index, unpack };
  patternsByKnowledge.set(knowledge, patterns);
  return patterns;
}

export const gatePatternsOf = (knowledge: Knowledge): string[] => patternsOf(knowledge).gate;

function named({ listed, unpack }: Patterns, key: string): PathPattern[] {
  return listed(key)?.map(unpack) ?? [];
}

function agrees(pattern: PathPattern, names: string[], start: number, count: number): boolean {
  for (let offset = 0; offset < count; offset++) {
    if (!matchesWildcard(pattern.names[offset] as string, names[start + offset] as string)) return false;
  }
  return true;
}

function matchesAt(pattern: PathPattern, names: string[], start: number): boolean {
  const spare = names.length - start - pattern.names.length;
  return (spare === 0 || (spare > 0 && pattern.folder)) && agrees(pattern, names, start, pattern.names.length);
}

/** `names` begins with `''` or `~`, in lower case. Patterns for any depth are tried from `from` on. */
export function matchingPatterns(knowledge: Knowledge, names: string[], from: number): PathPattern[] {
  const patterns = patternsOf(knowledge);
  const found = named(patterns, `${names[0]}/${names[1]}`).filter((pattern) => matchesAt(pattern, names, 0));
  for (let start = from; start < names.length; start++) {
    for (const pattern of named(patterns, names[start] as string))
      if (matchesAt(pattern, names, start)) found.push(pattern);
  }
  const path = names.join('/');
  for (const listing of patterns.wild.filter(({ hint }) => path.includes(hint))) {
    const pattern = patterns.unpack(listing);
    if (pattern.rooted) {
      if (matchesAt(pattern, names, 0)) found.push(pattern);
      continue;
    }
    const last = names.length - pattern.names.length;
    for (let start = pattern.folder ? from : Math.max(from, last); start <= last; start++) {
      if (matchesAt(pattern, names, start)) found.push(pattern);
    }
  }
  if (found.length === 0) return found;
  const distinct = [...new Set(found)];
  return distinct.filter(({ label }) => !distinct.some((other) => other.exception && other.label === label));
}

/** The patterns for what lies below this folder, as far as its name tells. */
export function patternsBelow(knowledge: Knowledge, names: string[]): PathPattern[] {
  const patterns = patternsOf(knowledge);
  const [top = '', second] = names;
  if (second === undefined && (top === '' || top === '~')) return patterns.belowTop[top].map(patterns.unpack);
  const wild = patterns.wild.filter(({ text }) => text.startsWith(`${top}/`)).map(patterns.unpack);
  const rooted = [...named(patterns, `${top}/${second}`), ...wild];
  return [
    ...rooted.filter((pattern) => pattern.names.length > names.length && agrees(pattern, names, 0, names.length)),
    ...named(patterns, names.at(-1) as string).filter((pattern) => pattern.names.length > 1),
  ].filter(({ exception }) => !exception);
}
