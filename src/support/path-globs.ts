// The one meaning of a path glob that a person wrote: in a rule, in `protected_paths` or `disposable_paths`, or in an
// exception. docs/config.md describes it.
import { posix } from 'node:path';
import { escapeGlob, matchesGlob } from './glob.js';
import { gather } from './lists.js';
import { isWithin, slashed } from './paths.js';

/** Some globs can be read in two ways. One that tightens the gate takes both, and one that loosens it only the first. */
export type GlobUse = 'tightens' | 'loosens';

/** What globs are relative to. */
export interface Roots {
  project: string;
  home: string;
  /** The disk tells no capitals from small letters. */
  foldsCase: boolean;
}

/** The same two folders, written as globs. Either may not be known yet. */
interface RootGlobs {
  root?: string;
  home?: string;
}

export const HOME_PREFIX = /^(?:~|\$HOME|\$\{HOME\})(?=\/|$)/;
const BRACES = /\{([^{},]*,[^{}]*)\}/;
const MAX_ALTERNATIVES = 256;
/** For a policy that serves other people's machines. */
const ANY_HOME = '{/home/*,/Users/*,/?/Users/*,/root}';

/** `*.{sql,csv}` is `*.sql` and `*.csv`. */
function alternativesOf(glob: string): string[] {
  const expandOnce = (one: string): string[] => {
    const parts = BRACES.exec(one)?.[1]?.split(',');
    return parts ? parts.map((part) => one.replace(BRACES, () => part)) : [one];
  };
  let globs = [glob];
  while (globs.length < MAX_ALTERNATIVES && globs.some((one) => BRACES.test(one))) globs = globs.flatMap(expandOnce);
  return [...new Set(globs)];
}

/** With forward slashes, and no final one. A backslash before a name is Windows' separator, or else an escape. */
function spellingsOf(typed: string, use: GlobUse): string[] {
  const text = slashed(typed.trim());
  const spellings = /\\[\w.]/.test(text) ? [text.replaceAll('\\', '/'), text] : [text];
  return spellings.slice(0, use === 'tightens' ? 2 : 1).map((glob) => glob.replace(/(?<=.)\/+$/, ''));
}

/** The readings of one spelling, the narrowest first. Those that stay relative need a folder that was not given. */
function readingsOf(glob: string, { root, home }: RootGlobs): string[] {
  if (HOME_PREFIX.test(glob)) return [glob.replace(HOME_PREFIX, () => home ?? '~')];
  if (root === undefined) return [glob];
  // `/src` starts at the filesystem's root or, as in .gitignore, at the project.
  if (glob.startsWith('/')) return glob === '/' ? [glob] : [glob, posix.join(root, glob)];
  // `*.pem` matches at any depth of the project, or beyond the project too.
  const isBareName = !glob.includes('/') && glob !== '.';
  if (isBareName) return [posix.join(root, '**', glob), glob];
  return glob.startsWith('**/') ? [posix.join(root, glob), glob] : [posix.join(root, glob)];
}

function readings(typed: string, roots: RootGlobs, use: GlobUse): string[] {
  return gather(spellingsOf(typed, use), (glob) => readingsOf(glob, roots).slice(0, use === 'tightens' ? 2 : 1));
}

/** Rules see these globs in the facts, where there are no escapes. So in a folder such as `app/[id]`, `?` stands in. */
const folderGlob = (path: string): string => slashed(path).replace(/[*[\]{}\\]/g, '?');

/**
 * A layer's glob, made absolute as far as the layer can: `root` is the folder that holds it. What stays relative is
 * finished by `absoluteGlobs`, once the project is known.
 */
export function layerGlobs(typed: string, { root, home }: { root?: string; home?: string }, use: GlobUse): string[] {
  const roots = { root: root && folderGlob(root), home: home && folderGlob(home) };
  return alternativesOf(typed).flatMap((glob) => readings(glob, roots, use));
}

/** An exception is tried with no project at hand, so what is still relative matches at any depth, and in any home. */
export function withoutRoots(glob: string): string {
  return glob.startsWith('~') ? ANY_HOME + glob.slice(1) : glob.replace(/^(?!\/)(?:\.\/)?/, '/**/');
}

/** The absolute globs to try on `path`. */
export function absoluteGlobs(typed: string, path: string, { project, home }: Roots, use: GlobUse): string[] {
  const globs = readings(typed, { root: escapeGlob(project) || '/', home: escapeGlob(home) }, use);
  // Inside the project, the names of the folders above it must not match.
  if (isWithin(path, project)) return globs.filter((glob) => glob.startsWith('/'));
  return globs.map((glob) => (glob.startsWith('/') ? glob : `/**/${glob}`));
}

export const folded = (text: string, { foldsCase }: Roots): string => (foldsCase ? text.toLowerCase() : text);

/** Whether the glob matches `path`, or a folder above it. */
export function matchesPathGlob(typed: string, path: string, roots: Roots, use: GlobUse): boolean {
  return absoluteGlobs(typed, path, roots, use).some((glob) => matchesGlob(folded(glob, roots), folded(path, roots)));
}

/** The path that an absolute glob begins with, up to its first name that holds a wildcard. */
export function fixedStart(glob: string): string {
  return glob.replace(/\/[^/]*(?<!\\)[*?[{].*/, '').replaceAll('\\', '');
}
