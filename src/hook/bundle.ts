// Each part of the hook is one bundled function expression, so that a `Script` can hold its V8 code cache.
import { existsSync, readFileSync } from 'node:fs';
import { Script } from 'node:vm';

export const partFile = (name: string): string => `hook/${name}.js`;

/** A cache fits one set of V8 flags, and Node is started with the bash entry's or with none. */
export const cacheFile = (name: string): string => `hook/${name}${process.execArgv.length > 0 ? '.tuned' : ''}.cache`;

export interface Part {
  exports: unknown;
  script: Script;
}

/** Loads parts from `dist/` on first use. Another V8 rejects a cache, and compiles as usual. */
export function partLoader(
  dist: string,
  require: NodeJS.Require,
): { loaded: Map<string, Part>; main(): typeof import('./main.js') } {
  const loaded = new Map<string, Part>();
  function part(name: string): unknown {
    if (!loaded.has(name)) {
      const [path, cache] = [`${dist}/${partFile(name)}`, `${dist}/${cacheFile(name)}`];
      const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
      // The cache keeps this name, so it must not be a path of the machine that built it.
      const script = new Script(readFileSync(path, 'latin1'), { filename: partFile(name), cachedData });
      const module = { exports: {}, script };
      script.runInThisContext()(module, require, path, part);
      loaded.set(name, module);
    }
    return loaded.get(name)?.exports;
  }
  return { loaded, main: () => part('main') as typeof import('./main.js') };
}
