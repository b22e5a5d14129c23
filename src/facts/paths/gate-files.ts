// Finds the gate's files and the agents' hook settings where a change does not name them as such: at the far end of
// a link, in a temporary folder that the agent works in, and under a sweep such as `find -exec`.
import { escapeGlob, matchesGlob } from '../../support/glob.js';
import { childPath, isWithin, lastName, parentPath, slashed } from '../../support/paths.js';
import type { Site } from '../analysis.js';
import { DEEP, hasGlob } from '../marks.js';
import { matchesMarked } from './glob.js';
import { gatePatternsOf } from './patterns.js';
import type { Target } from './targets.js';

/** How many of the entries below one of the gate's folders are compared with a sweep, the nearest first. */
const SWEPT_ENTRIES = 200;
/** What file browsers, editors and interpreters leave behind, and cleaners rightly remove. */
const LITTER = /^(?:\.DS_Store|Thumbs\.db|__pycache__)$|~$|\.sw[a-p]$/;

/** A file or folder of the gate: the path by which it is opened, and where that leads. */
interface GatePlace {
  named: string;
  real: string;
}

const placesByMachine = new WeakMap<object, GatePlace[]>();

/** The knowledge's patterns for the gate's files, without their final slash. Those from the root are an administrator's. */
function gatePatterns({ analysis }: Site): string[] {
  return gatePatternsOf(analysis.policy.knowledge)
    .filter((pattern) => !pattern.startsWith('/'))
    .map((pattern) => pattern.replace(/\/$/, ''));
}

/** The places in this home and project that those patterns name. */
function settingsPlaces(site: Site): GatePlace[] {
  const { disk, zones } = site.machine;
  const known = placesByMachine.get(site.machine);
  if (known) return known;
  const places: GatePlace[] = [];
  for (const pattern of gatePatterns(site)) {
    if (pattern.includes('*')) continue;
    const inHome = pattern.startsWith('~/');
    const relative = inHome ? pattern.slice(2) : pattern;
    for (const root of inHome ? [zones.home] : [zones.home, zones.project]) {
      // Most agents are not installed, and one look at their folder spares the rest.
      if (!disk.original(childPath(root, relative.split('/', 1)[0] as string))) continue;
      const named = childPath(root, relative);
      places.push({ named, real: disk.resolve(named) });
    }
  }
  placesByMachine.set(site.machine, places);
  return places;
}

const seesDisk = ({ machine }: Site): boolean => machine.name === '' && !machine.disk.workspace.blind;

function linkTargets(site: Site): string[] {
  return seesDisk(site) ? settingsPlaces(site).flatMap(({ named, real }) => (real === named ? [] : [real])) : [];
}

/** In a temporary folder, settings are usually a test's. Those at or above the agent's own folder are in force. */
function isSettingInForce(site: Site, { path, zone }: Target): boolean {
  const { project } = site.machine.zones;
  if (zone !== 'temporary' || !project.startsWith('/') || !path.includes('/.')) return false;
  let root = project;
  while (!isWithin(path, root)) root = parentPath(root);
  return gatePatterns(site).some((pattern) => matchesGlob(childPath(escapeGlob(root), pattern), path));
}

/** Whether a change to this path is a change to the gate, although its name does not say so. */
export function isGateByAnotherName(site: Site, target: Target): boolean {
  return isSettingInForce(site, target) || linkTargets(site).some((real) => isWithin(target.path, real));
}

/** Whether settings that are in force are links into this folder. */
export function holdsLinkedGate(site: Site, folder: string): boolean {
  return linkTargets(site).some((real) => isWithin(real, folder));
}

/** The gate makes its cache again, so `rm -rf ~/.cache/*` may take it. That is, unless the state is kept there too. */
export function isGateCache({ analysis, machine }: Site, { path }: Target): boolean {
  const state = slashed(analysis.policy.housekeeping?.state ?? '');
  return path === childPath(machine.zones.home, '.cache/hookgate') && !isWithin(state, path);
}

function* entriesAt(site: Site, start: string): Generator<string> {
  const { disk } = site.machine;
  const pending = disk.entry(start) ? [start] : [];
  for (const path of pending) {
    yield path;
    if (pending.length >= SWEPT_ENTRIES || disk.entry(path)?.type !== 'folder') continue;
    const names = disk.list(path).filter((name) => !LITTER.test(name));
    pending.push(...names.slice(0, SWEPT_ENTRIES).map((name) => childPath(path, name)));
  }
}

/** Whether the glob's parts match these names, or the first of them: what takes a folder takes all below it. */
function reaches([part, ...parts]: string[], names: string[]): boolean {
  if (part === undefined) return true;
  if (part === DEEP) return names.some((_, skipped) => reaches(parts, names.slice(skipped)));
  return names.length > 0 && matchesMarked(part, names[0] as string) && reaches(parts, names.slice(1));
}

/**
 * A replacement over a whole project, or over all its JSON, is everyday work, and what it does to the project's own
 * settings shows in git. Such a sweep counts only when it names the file, or starts in a hidden folder.
 */
function isEverydaySweep(site: Site, { named }: GatePlace, { path, base = '' }: Target): boolean {
  const { home, project } = site.machine.zones;
  if (!isWithin(named, project) || isWithin(home, project)) return false;
  if (named.includes('/node_modules/')) return true;
  return hasGlob(lastName(path).charAt(0)) && !base.slice(project.length).includes('/.');
}

/** The first of the gate's files that a sweep to any depth would change. */
export function sweptGateFile(site: Site, target: Target, { deletes }: { deletes: boolean }): string | undefined {
  const { path, base } = target;
  if (base === undefined || !path.includes(DEEP) || !seesDisk(site)) return undefined;
  const { disk, zones } = site.machine;
  // `find -iname` ignores case, and its glob does not say so.
  const below = (inner: string): string[] => inner.slice(base.length).toLowerCase().split('/').filter(Boolean);
  const parts = below(path);
  const own = site.analysis.policy.gatePaths.map(slashed).map((named) => ({ named, real: disk.resolve(named) }));
  for (const place of [...own, ...settingsPlaces(site)]) {
    if (isEverydaySweep(site, place, target)) continue;
    // Cleaners may empty a cache, as the gate makes it again.
    if (deletes && zones.place(parentPath(place.real)).zone === 'rebuildable') continue;
    for (const start of new Set([place.real, disk.resolve(place.named, false)])) {
      if (!isWithin(start, base)) continue;
      for (const entry of entriesAt(site, start)) if (reaches(parts, below(entry))) return entry;
    }
  }
  return undefined;
}
