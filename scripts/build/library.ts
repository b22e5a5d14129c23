import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { write } from '../files.js';
import { ES_MODULES } from './bundles.js';

const OPTIONAL_IMPORT = /^import .* from '@anthropic-ai\/claude-agent-sdk';$/m;

/** The compiler declares every module that the library runs. Only those that its types refer to are kept. */
function keepDeclarations(from: string): void {
  const paths = new Set(['index.d.ts']);
  for (const path of paths) {
    const text = readFileSync(join(from, path), 'utf8');
    for (const [, target] of text.matchAll(/(?:from |import\()['"](\.[^'"]+)\.js['"]/g)) {
      paths.add(posix.join(posix.dirname(path), `${target}.d.ts`));
    }
    write(`dist/types/${path}`, text.replace(OPTIONAL_IMPORT, '// @ts-ignore: the SDK is an optional peer.\n$&'));
  }
}

async function buildDeclarations(): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), 'hookgate-types-'));
  try {
    const project = ['--project', 'scripts/build/tsconfig.library.json', '--outDir', scratch];
    await promisify(execFile)(process.execPath, ['node_modules/typescript/bin/tsc', ...project]);
    keepDeclarations(scratch);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

export async function buildLibrary(): Promise<void> {
  const bundle = build({ ...ES_MODULES, entryPoints: ['src/index.ts'], outdir: 'dist/library' });
  await Promise.all([bundle, buildDeclarations()]);
}
