import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { publint } from 'publint';
import { beforeAll, expect, test } from 'vitest';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
let consumer = '';

function node(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: consumer, encoding: 'utf8' });
  return { status, output: stdout + stderr };
}

function typeCheck(source, ...options) {
  writeFileSync(join(consumer, 'main.mts'), source);
  return node(
    resolve('node_modules/typescript/bin/tsc'),
    '--noEmit',
    '--strict',
    '--module',
    'nodenext',
    ...options,
    'main.mts',
  );
}

// The package alone, with none of its dependencies.
beforeAll(() => {
  consumer = mkdtempSync(join(process.env.HOME, 'consumer-'));
  for (const part of ['package.json', 'bin', 'dist', 'wasm']) {
    const filter = (path) => !path.endsWith(join('dist', 'plugin'));
    cpSync(part, join(consumer, 'node_modules/hookgate', part), { recursive: true, filter });
  }
});

test('publint has no complaint', async () => {
  const { messages } = await publint({ pack: false, level: 'warning' });
  expect(messages).toEqual([]);
});

test('the library decides from an installed package', () => {
  const script = `import { createGate } from 'hookgate'; console.log(createGate().decide('rm -rf ~').findings[0].rule);`;
  expect(node('--input-type=module', '-e', script).output).toMatch(/^filesystem\./);
});

test('the library holds nothing of the server or the CLI', () => {
  const code = readdirSync('dist/library').map((name) => readFileSync(`dist/library/${name}`, 'utf8'));
  const modules = code.join('\n').match(/^\/\/ \S+\.[cm]?[jt]s$/gm);
  expect(modules).toContain('// src/gate.ts');
  expect(modules.filter((path) => /src\/(server|cli)\/|\/(hono|kysely|commander)\//.test(path))).toEqual([]);
});

test('its types hold without the SDK', () => {
  const source = `
    import { createGate, type Verdict } from 'hookgate';
    export const verdict: Verdict = createGate().decide({ command: 'ls' }).verdict;
    // @ts-expect-error
    createGate().decide({ comand: 'ls' });`;
  expect(typeCheck(source)).toEqual({ status: 0, output: '' });
});

test('with the SDK, its hooks have the SDK’s own types', () => {
  mkdirSync(join(consumer, 'node_modules/@anthropic-ai'));
  const sdk = 'node_modules/@anthropic-ai/claude-agent-sdk';
  symlinkSync(resolve(sdk), join(consumer, sdk));
  const source = `
    import type { HookInput, Options } from '@anthropic-ai/claude-agent-sdk';
    import { agentSdkHooks, createGate } from 'hookgate';
    export const options: Options = { hooks: agentSdkHooks() };
    export const judge = (input: HookInput) => createGate().decide(input);
    // @ts-expect-error
    agentSdkHooks().NoSuchEvent;`;
  expect(typeCheck(source, '--skipLibCheck')).toEqual({ status: 0, output: '' });
});

test('the notice names every library, with its licence', () => {
  const notice = readFileSync('dist/THIRD-PARTY-NOTICES.txt', 'utf8');
  for (const name of Object.keys(manifest.dependencies)) expect(notice).toContain(`\n${name} `);
  expect(notice).toContain(readFileSync('node_modules/yaml/LICENSE', 'utf8').trim());
});
