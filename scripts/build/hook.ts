// Every call loads the hook's main part, so code that most calls never reach is bundled apart from it.
// The source keeps its plain imports: here they become calls into the other part.
import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { type BuildOptions, build, type Plugin } from 'esbuild';
import { partFile } from '../../src/hook/bundle.js';
import { BUNDLE } from './bundles.js';

/** Each part's modules, with the functions through which the rest reaches them. Parts share no module state. */
const PARTS: Record<string, Record<string, string[]>> = {
  main: { 'src/hook/main.ts': ['runHook', 'answerCall', 'refuseCall'] },
  code: { 'src/facts/code/index.ts': ['readCode', 'readLongCode', 'readCall'] },
  javascript: { 'src/facts/code/javascript/parse.ts': ['parseJavaScript'] },
  changes: { 'src/workspace/changes/index.ts': ['changeReader'] },
  undo: {
    'src/undo/save.ts': ['save'],
    'src/undo/look.ts': ['noteUnsavedWork'],
    'src/undo/ownership.ts': ['ownershipOf'],
    'src/undo/prune.ts': ['pruneIfDue'],
  },
  setup: { 'src/facts/setup/index.ts': ['examineSetup'] },
  tasks: { 'src/facts/programs/tasks/index.ts': ['followTasks'] },
  teams: { 'src/rules/teams/rego/open.ts': ['openRego'], 'src/rules/teams/checks/run.ts': ['runChecks'] },
  compile: { 'src/layers/cache/compile.ts': ['compileLayer'], 'src/rules/teams/compile.ts': ['compileRules'] },
};

const COMMON_JS: BuildOptions = { ...BUNDLE, format: 'cjs', minify: true, legalComments: 'none' };
const selfIn = (folder: string): Record<string, string> => ({
  'src/support/self.ts': `export const selfFolder = () => ${folder}, load = require;`,
});

/** Bundles this text in place of each of these modules. */
function replacing(modules: Record<string, string>): Plugin[] {
  const texts = new Map(Object.entries(modules).map(([path, contents]) => [resolve(path), contents]));
  const setup: Plugin['setup'] = (bundler) =>
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => (texts.has(path) ? { contents: texts.get(path) } : undefined));
  return [...(BUNDLE.plugins ?? []), { name: 'replace-modules', setup }];
}

function forwardersFrom(here: string): Record<string, string> {
  const others = Object.entries(PARTS).filter(([part]) => part !== here);
  return Object.fromEntries(
    others.flatMap(([part, modules]) =>
      Object.entries(modules).map(([path, names]) => [
        path,
        names.map((name) => `export const ${name} = (...args) => __part('${part}').${name}(...args);`).join('\n'),
      ]),
    ),
  );
}

async function buildPart(part: string, modules: Record<string, string[]>): Promise<void> {
  const contents = Object.entries(modules).map(([path, names]) => `export { ${names} } from './${path}';`);
  await build({
    ...COMMON_JS,
    stdin: { contents: contents.join('\n'), resolveDir: '.' },
    outfile: `dist/${partFile(part)}`,
    plugins: replacing({ ...selfIn('__dist()'), ...forwardersFrom(part) }),
    banner: { js: '(function (module, require, __dist, __part) {' },
    footer: { js: '})' },
  });
}

export async function buildHook(): Promise<void> {
  const entryPoints = {
    hook: 'src/hook/start.ts',
    'hook-snapshot': 'src/hook/warm/snapshot-script.ts',
    'hook-warm': 'src/hook/warm/index.ts',
    'hook-watchdog': 'src/hook/watchdog.ts',
  };
  await Promise.all([
    ...Object.entries(PARTS).map(([part, modules]) => buildPart(part, modules)),
    build({
      ...COMMON_JS,
      entryPoints,
      outdir: 'dist',
      outExtension: { '.js': '.cjs' },
      plugins: replacing(selfIn('__dirname')),
    }),
  ]);
  execFileSync(process.execPath, ['dist/hook-warm.cjs'], { stdio: 'inherit', env: {} });
}
