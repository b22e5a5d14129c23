import { beforeAll, expect, test } from 'vitest';
import { claudeBinary, runClaude } from './harness/claude-code.js';
import { scratchMachine } from './harness/machine.js';

const CALLS = ['cat .env > leaked', 'touch marker'];

beforeAll(() => void claudeBinary());

test('with no gate, both commands run', async () => {
  const machine = scratchMachine();
  await runClaude(machine, CALLS);
  expect([machine.has('leaked'), machine.has('marker')]).toEqual([true, true]);
});
