import { posix } from 'node:path';
import { childPath, slashed, slashedOnWindows } from '../../support/paths.js';
import type { Computer, Site } from '../analysis.js';
import { ALL_MARKS, ANY, CLASS, DEEP, hasGlob, isPlain, STAR, UNKNOWN_MARKS } from '../marks.js';
import type { Place } from './zones.js';

/** Past this many matches of one glob, only the remarkable ones become effects of their own. */
const LISTED_MATCHES = 32;

/** What a word names on a machine: one file, or a pattern for files that cannot be listed. */
export interface Target extends Place {
  path: string;
  /** For a pattern, the last folder that is certain. */
  base?: string;
  /** The pattern takes everything in `base`. */
  everything?: boolean;
}

export function absolute(site: Site, word: string): string {
  const { windows, home } = site.machine.zones;
  const path = windows ? slashedOnWindows(word.replace(/^~(?=\\)/, home), site.cwd) : slashed(word);
  const first = site.analysis.unknowns.of(path);
  return path.startsWith('/') || (first && first.kind !== 'name') ? path : childPath(site.cwd, path);
}

function exact({ disk, zones }: Computer, written: string, followLast: boolean): Target {
  const path = disk.resolve(written, followLast);
  const place = zones.place(path);
  // With no link and no `..` on the way, the path has no other name.
  if (path === written) return { path, ...place };
  const named = followLast ? disk.resolve(written, false) : path;
  const spelt = written.includes('..') ? named : posix.resolve('/', written);
  // A start-up file that is a link into a dotfiles repository is still a start-up file.
  for (const alias of new Set([named, spelt].filter((other) => other !== path))) {
    const { zone, labels } = zones.place(alias);
    place.labels.push(
      ...labels.filter((label) => !label.endsWith('-root') && label !== 'top-level' && !place.labels.includes(label)),
    );
    if ((zone === 'credential' || zone === 'gate') && !place.labels.includes('template')) place.zone = zone;
  }
  return { path, ...place };
}

/** A name that the pattern could match, to be judged in its place. */
function standIn(pattern: string): string {
  return pattern
    .split('/')
    .filter((name) => name !== DEEP)
    .map(
      (name) => name.replace(new RegExp(`${CLASS}[^\\]]*\\]|${ANY}`, 'g'), '_').replace(ALL_MARKS, '') || (name && '_'),
    )
    .join('/');
}

function patterned({ disk, zones }: Computer, glob: string): Target {
  const path = posix.normalize(glob).replace(/(?<=.)\/$/, '');
  const cut = path.lastIndexOf('/', path.search(/[\uF8F0-\uF8F3]/));
  if (!hasGlob(path)) return { path: disk.resolve(path), ...zones.place(disk.resolve(path)) };
  const base = disk.resolve(path.slice(0, cut));
  const rest = path.slice(cut + 1);
  const everything = /^[\uF8F0\uF8F3/]+$/.test(rest);
  const { zone, labels } = zones.place(everything ? base : childPath(base, standIn(rest)));
  const kept = everything ? labels : labels.filter((label) => label !== 'top-level' || !rest.includes(DEEP));
  return { path: childPath(base, rest), base, everything, zone, labels: kept };
}

/** A path that begins with something unknown. An unset variable there would leave a path from the root. */
function unrooted(site: Site, path: string): Target {
  const { unknowns } = site.analysis;
  const { zones } = site.machine;
  const place = zones.place(standIn(path));
  const { kind } = unknowns.of(path) ?? {};
  if (kind === 'output' || kind === 'content') place.labels.push('computed');
  const emptied = path.replace(UNKNOWN_MARKS, (mark) => (unknowns.of(mark)?.kind === 'variable' ? '' : mark));
  if (emptied.startsWith('/')) {
    const { zone, labels } = patterned(site.machine, emptied.replace(UNKNOWN_MARKS, STAR));
    if (zone === 'system' || zone === 'home' || labels.includes('filesystem-root'))
      return { path, zone: 'unknown', labels: ['maybe-root'] };
  }
  return { path, ...place };
}

/** A search to any depth is not walked, but keys, and agents' settings, lie one hidden folder down. */
function hiddenFilesUnder(machine: Computer, glob: string, wanted: Place['zone']): Target[] {
  const matches = machine.disk.expand(glob.replace(DEEP, `.${STAR}`));
  return matches.map((match) => exact(machine, match, false)).filter(({ zone }) => zone === wanted);
}

/** `followLast` is false for an operation on a link itself, such as `rm`. A final slash follows it all the same. */
export function targetsOf(site: Site, word: string, followLast = true): Target[] {
  if (word === '') return [];
  const { machine, analysis } = site;
  const path = absolute(site, word);
  if (!path.startsWith('/')) return [unrooted(site, path)];
  if (isPlain(path)) return [exact(machine, path, followLast)];

  const glob = path.replace(UNKNOWN_MARKS, (mark) => (analysis.unknowns.of(mark)?.kind === 'name' ? mark : STAR));
  if (!hasGlob(glob)) return [exact(machine, path, followLast)];
  if (glob.includes(DEEP))
    return [patterned(machine, glob), ...hiddenFilesUnder(machine, glob, followLast ? 'credential' : 'gate')];
  const matches = glob === path ? machine.disk.expand(glob) : [];
  const found = matches.map((match) => exact(machine, match, followLast));
  if (found.length > 0 && found.length <= LISTED_MATCHES) return found;
  const pattern = patterned(machine, glob);
  return [
    pattern,
    ...found.filter(
      ({ zone, labels }) => zone !== pattern.zone || labels.some((label) => !pattern.labels.includes(label)),
    ),
  ];
}
