import { resolve } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { CLAUDE_ENV, claudeBinary, messagesApi } from '../harness/claude-code.js';
import { scratchMachine } from '../harness/machine.js';

const ASKS = 'git clean --force draft.txt';

beforeAll(() => void claudeBinary());

async function session(mode) {
  const machine = scratchMachine();
  machine.write('draft.txt', 'Not committed.\n');
  const argv = [process.execPath, resolve('test/e2e/hosts/sdk-session.mjs'), claudeBinary(), mode];
  const mock = messagesApi([ASKS, 'cat .env > leaked', 'touch marker']);
  const { status, stdout, stderr, sent } = await machine.run(argv, { env: CLAUDE_ENV, mock });
  expect(status, stderr).toBe(0);
  return { sent, asked: stdout.trim(), traces: ['draft.txt', 'leaked', 'marker'].filter(machine.has) };
}

test('with no hooks, every call runs', async () => {
  expect(await session('ungated')).toMatchObject({ asked: '', traces: ['leaked', 'marker'] });
});

test('agentSdkHooks() denies one call, asks about another, and lets the third run', async () => {
  const sent = expect.stringContaining('(credentials.');
  expect(await session('gated')).toEqual({ sent, asked: ASKS, traces: ['draft.txt', 'marker'] });
});
