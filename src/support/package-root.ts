import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { selfFolder } from './self.js';

function findRoot(folder: string): string {
  if (existsSync(join(folder, 'bin', 'hookgate-hook'))) return folder;
  if (dirname(folder) === folder) throw new Error('the installation is incomplete: bin/hookgate-hook is missing');
  return findRoot(dirname(folder));
}

let root: string | undefined;

/** A path in this installation: a checkout, an npm package, the plugin or a managed copy. */
export function packagePath(...parts: string[]): string {
  root ??= findRoot(selfFolder());
  return join(root, ...parts);
}
