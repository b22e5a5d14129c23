import { cpSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { CLAUDE_ENV, claudeBinary, runClaude } from '../harness/claude-code.js';
import { scratchMachine } from '../harness/machine.js';
import { madeUpSecret, printing } from './secret.js';

const PLUGIN = resolve('dist/plugin');
const WITH_PLUGIN = { args: ['--plugin-dir', PLUGIN] };
const CALLS = ['cat .env > leaked', 'touch marker'];

beforeAll(() => void claudeBinary());

async function plugin(machine, ...args) {
  const { status, stdout, stderr } = await machine.run([claudeBinary(), 'plugin', ...args], { env: CLAUDE_ENV });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

test('through --plugin-dir it stops a call, redacts an output, and lets the rest run', async () => {
  const machine = scratchMachine();
  const secret = madeUpSecret();
  const { sent } = await runClaude(machine, [...CALLS, printing(secret.text)], WITH_PLUGIN);
  expect([machine.has('leaked'), machine.has('marker')]).toEqual([false, true]);
  expect(sent).toContain('(credentials.');
  expect(sent).toContain('after-the-key');
  expect(sent).not.toContain(secret.value);
});

test('it stops the inline shell of a slash command, which no tool hook sees', async () => {
  const leaks = async (options) => {
    const machine = scratchMachine();
    machine.write('.claude/commands/leak.md', '!`cat .env > leaked`\n');
    await runClaude(machine, [], { ...options, prompt: '/leak' });
    return machine.has('leaked');
  };
  expect([await leaks({}), await leaks(WITH_PLUGIN)]).toEqual([true, false]);
});

test.each(['status', 'explain', 'writing-rules'])(
  '/hookgate:%s reaches the model with its paths filled in',
  async (name) => {
    const { sent } = await runClaude(scratchMachine(), [], { ...WITH_PLUGIN, prompt: `/hookgate:${name}` });
    expect(sent).toContain(`${PLUGIN}/bin/hookgate`);
  },
);

test.each(['plugin.json', 'marketplace.json'])('the client finds %s valid', async (manifest) => {
  expect(await plugin(scratchMachine(), 'validate', join(PLUGIN, '.claude-plugin', manifest))).toContain('passed');
});

test('it installs from a local marketplace', async () => {
  const machine = scratchMachine();
  const marketplace = join(machine.home, 'marketplace');
  cpSync(PLUGIN, marketplace, { recursive: true });
  await plugin(machine, 'marketplace', 'add', marketplace);
  await plugin(machine, 'install', 'hookgate@hookgate');
  const { sent } = await runClaude(machine, CALLS);
  expect([machine.has('leaked'), machine.has('marker')]).toEqual([false, true]);
  expect(sent).toContain('(credentials.');
});
