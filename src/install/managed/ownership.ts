import { realpathSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { attempt } from '../../support/disk.js';

const STICKY = 0o1000;

function withParents(path: string): string[] {
  return dirname(path) === path ? [path] : [path, ...withParents(dirname(path))];
}

/** The file, or a folder above it, through which an account other than root could replace it. */
export function writableByOthers(path: string): string | undefined {
  if (process.platform === 'win32') return undefined;
  const places = [...withParents(path), ...withParents(attempt(() => realpathSync(path)) ?? path)];
  return places.find((place) => {
    const found = attempt(() => statSync(place));
    if (!found) return false;
    const shared = found.mode & 0o002 || (found.mode & 0o020 && found.gid !== 0);
    return found.uid !== 0 || (shared && !(found.isDirectory() && found.mode & STICKY));
  });
}

/** The file, or a folder above it, that keeps other accounts from running it, as root's home does. */
function hiddenFromOthers(path: string): string | undefined {
  if (process.platform === 'win32') return undefined;
  return withParents(path).find((place) => attempt(() => statSync(place).mode & 0o001) === 0);
}

/** Why this Node is not fit to run the gate for every account, if it is not. */
export function nodeProblem(node: string): string | undefined {
  const writable = writableByOthers(node);
  if (writable) return `${writable} is writable by others than root, who can replace the Node that runs the gate`;
  const hidden = hiddenFromOthers(node);
  return hidden && `${hidden} is closed to other accounts, so the gate's Node cannot run for their agents`;
}
