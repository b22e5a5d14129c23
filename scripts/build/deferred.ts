import { resolve } from 'node:path';
import type { Plugin } from 'esbuild';

/** Parts of the hook that most calls never reach, with the functions through which the rest reaches them. */
const DEFERRED: Record<string, string[]> = {
  'src/config/compile.ts': ['compileLayer'],
  'src/rules/compile.ts': ['compileRules'],
  'src/rules/checks/run.ts': ['runChecks'],
  'src/rules/rego/open.ts': ['openRego'],
  'src/facts/code/index.ts': ['readCode', 'readCall'],
  'src/policy/runtime.ts': ['instantiate'],
};

/**
 * Sets these modules up on their first call, not at the start. That also keeps their code out of V8's code cache,
 * which every call has to load. The source keeps its plain imports, and the bundle stays one file.
 */
export const deferRareModules: Plugin = {
  name: 'defer-rare-modules',
  setup(bundler) {
    const exported = new Map(Object.entries(DEFERRED).map(([path, names]) => [resolve(path), names]));
    bundler.onResolve({ filter: /^\..*\.js$/ }, ({ path, resolveDir }) => {
      const source = resolve(resolveDir, path.replace(/\.js$/, '.ts'));
      return exported.has(source) ? { path: source, namespace: 'deferred' } : undefined;
    });
    bundler.onLoad({ filter: /./, namespace: 'deferred' }, ({ path }) => {
      const forward = (name: string): string =>
        `export const ${name} = (...args) => require(${JSON.stringify(path)}).${name}(...args);`;
      return { contents: exported.get(path)?.map(forward).join('\n'), resolveDir: '.' };
    });
  },
};
