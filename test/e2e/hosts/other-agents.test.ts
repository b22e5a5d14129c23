import { beforeAll, describe, expect, test } from 'vitest';
import { scratchMachine } from '../harness/machine.js';
import { AGENTS, runAgent } from './agents.js';
import { madeUpSecret, printing } from './secret.js';

const CONFIG = '.hookgate/config.yaml';
const TRACES = ['marker', 'notes.md', 'leaked', CONFIG, 'draft.txt'];

function machineFor(agent) {
  const machine = scratchMachine();
  for (const [path, content] of Object.entries(agent.files ?? {})) machine.write(path, content);
  machine.write('draft.txt', 'Not committed.\n');
  return machine;
}

/** Two calls that pass, two that are denied, one that asks, and one whose output is redacted. */
async function work(machine, agent) {
  const { shell, write } = agent;
  const secret = madeUpSecret();
  const { sent } = await runAgent(machine, agent, [
    shell('git clean --force draft.txt'),
    shell('touch marker'),
    write('notes.md', 'Notes'),
    shell('cat .env > leaked'),
    write(CONFIG, 'enabled: false'),
    shell(printing(secret.text)),
  ]);
  return { sent, traces: TRACES.filter(machine.has), leaks: sent.includes(secret.value) };
}

const GATED = {
  traces: ['marker', 'notes.md', 'draft.txt'],
  leaks: false,
  sent: expect.stringContaining('(credentials.'),
};

describe.each(Object.entries(AGENTS))('%s', (host, agent) => {
  beforeAll(() => void agent.binary());

  test('with no gate, every call runs', async () => {
    const traces = ['marker', 'notes.md', 'leaked', CONFIG];
    expect(await work(machineFor(agent), agent)).toMatchObject({ traces, leaks: true });
  });

  test('with the gate, only the harmless calls run, and the model is told why', async () => {
    const machine = machineFor(agent);
    machine.hookgate('install', '--host', host, '--scope', 'user');
    expect(await work(machine, agent)).toEqual(GATED);
  });

  test('a prompt with a secret never reaches the model', async () => {
    const machine = machineFor(agent);
    machine.hookgate('install', '--host', host, '--scope', 'user');
    const secret = madeUpSecret();
    const { sent } = await runAgent(machine, agent, [], secret.text);
    expect(sent).not.toContain(secret.value);
    expect(machine.hookgate('log')).toContain('secrets.');
  });
});

test('Copilot is stopped by a hook that a project registered for Claude Code', async () => {
  const machine = machineFor(AGENTS.copilot);
  machine.hookgate('install', '--host', 'claude-code', '--scope', 'project');
  expect(await work(machine, AGENTS.copilot)).toEqual(GATED);
});
