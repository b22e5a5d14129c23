// Each part of the hook is one bundled function expression, so that a `Script` can hold its V8 code cache.
import { existsSync, readFileSync } from 'node:fs';
import { Script } from 'node:vm';

export const partFile = (name: string): string => `hook/${name}.js`;

/** A cache fits one set of V8 flags, and Node is started with the bash entry's or with none. */
export const cacheFile = (name: string): string => `hook/${name}${process.execArgv.length > 0 ? '.tuned' : ''}.cache`;

export type MainPart = typeof import('./main.js');

interface LoaderOptions {
  /** A function, as a start-up snapshot may be made in one place and run from another. */
  dist(): string;
  require(name: string): unknown;
  onScript?(part: string, script: Script): void;
}

/** Returns the main part, which loads the others from `dist/` on first use. Another V8 rejects a cache, and compiles as usual. */
export function loadMain({ dist, require, onScript }: LoaderOptions): MainPart {
  const parts = new Map<string, unknown>();
  const modules = new Map<string, unknown>();

  /** A bundle asks for `node:fs` once for each of its source files, and Node's own `require` is slow to repeat itself. */
  function requireOnce(name: string): unknown {
    if (!modules.has(name)) modules.set(name, require(name));
    return modules.get(name);
  }

  function load(name: string): unknown {
    const cache = `${dist()}/${cacheFile(name)}`;
    const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
    const source = readFileSync(`${dist()}/${partFile(name)}`, 'latin1');
    // The cache keeps this name, so it must not be a path of the machine that built it.
    const script = new Script(source, { filename: partFile(name), cachedData });
    onScript?.(name, script);
    const module = { exports: {} };
    script.runInThisContext()(module, requireOnce, dist, part);
    return module.exports;
  }

  function part(name: string): unknown {
    if (!parts.has(name)) parts.set(name, load(name));
    return parts.get(name);
  }
  return part('main') as MainPart;
}
