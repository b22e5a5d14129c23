import { existsSync, readFileSync } from 'node:fs';
import { Script } from 'node:vm';

export const BUNDLE_FILE = 'hook-bundle.js';
export const CACHE_FILE = 'hook-bundle.cache';

type Hook = typeof import('./main.js');

/** The bundle is one function expression, so that a `Script` can hold its code cache. */
export function loadBundle(folder: string, load: NodeJS.Require): { hook: Hook; script: Script } {
  const filename = `${folder}/${BUNDLE_FILE}`;
  const cache = `${folder}/${CACHE_FILE}`;
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  const script = new Script(readFileSync(filename, 'latin1'), { filename: BUNDLE_FILE, cachedData });
  const module = { exports: {} as Hook };
  script.runInThisContext()(module, load, filename);
  return { hook: module.exports, script };
}
