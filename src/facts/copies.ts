import { childPath, lastName, parentPath } from '../support/paths.js';
import { cutEnd } from '../support/text.js';
import type { Site } from './analysis.js';
import { type Access, deleteTarget, readTarget, writeTarget } from './files.js';
import { isPlain } from './marks.js';
import { absolute, type Target, targetsOf } from './paths/targets.js';

/** The name that a source gets inside a folder. `.` when only its contents go there. */
function nameOf(source: string, from: Target, modes: string[]): string {
  if (source.endsWith('/.') || (source.endsWith('/') && modes.includes('slash-means-contents'))) return '.';
  return lastName(isPlain(source) ? cutEnd(source, '/') : from.path);
}

function copyOne(site: Site, from: Target, word: string, access: Access): string {
  const moves = access.modes?.includes('move') ?? false;
  const recursive = (access.recursive || moves) && site.machine.disk.entry(from.path)?.type !== 'file';
  const content =
    from.path === '/dev/null' ? '' : readTarget(site, from, { recursive, modes: [moves ? 'move' : 'copy'] });
  const destinations = targetsOf(site, word, !moves);
  // Moving something onto /dev/null keeps nothing of it.
  if (moves) deleteTarget(site, from, { recursive, modes: destinations[0]?.labels.includes('stream') ? [] : ['move'] });
  return destinations
    .map((to) => writeTarget(site, to, content, { ...access, recursive }, moves ? from.path : undefined))
    .join('');
}

function linkOne(site: Site, source: string, word: string): string {
  for (const to of targetsOf(site, word, false)) {
    writeTarget(site, to, source, { modes: ['link'] });
    const target = source.startsWith('/') ? source : childPath(parentPath(to.path), source);
    site.machine.disk.make(to.path, { type: 'link', target });
  }
  return '';
}

/** Copies, or with the mode `move` or `link` does that. Returns whatever lands on the standard output. */
export function copyFiles(
  site: Site,
  sources: string[],
  destination: string,
  { recursive, modes = [] }: Access,
): string {
  const { disk } = site.machine;
  const isFolder =
    destination.endsWith('/') || disk.entry(disk.resolve(absolute(site, destination)))?.type === 'folder';
  const intoFolder = isFolder || sources.length > 1 || modes.includes('into');
  const access = { recursive, modes: modes.filter((mode) => mode !== 'into' && mode !== 'slash-means-contents') };
  const outputs = sources.flatMap((source) =>
    targetsOf(site, source, !modes.includes('move') && !modes.includes('link')).map((from) => {
      const word = intoFolder ? childPath(destination, nameOf(source, from, modes)) : destination;
      return modes.includes('link') ? linkOne(site, source, word) : copyOne(site, from, word, access);
    }),
  );
  return outputs.join('');
}
