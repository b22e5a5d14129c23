import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { scratchMachine } from '../harness/machine.js';
import { AGENTS, runAgent } from './agents.js';
import { madeUpSecret, printing } from './secret.js';

const CONFIG = '.hookgate/config.yaml';
const TRACES = ['marker', 'notes.md', 'leaked', CONFIG, 'draft.txt'];

function machineFor(agent, files = agent.files ?? {}) {
  const machine = scratchMachine();
  for (const [path, content] of Object.entries(files)) machine.write(path, content);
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
    machine.hookgate('install', '--host', host, '--scope', 'user', '--lifecycle');
    expect(await work(machine, agent)).toEqual(GATED);
  });

  test('a managed install holds when hooks are switched off, which ends a user install', async () => {
    const machine = machineFor(agent, agent.hooksOff);
    machine.hookgate('install', '--host', host, '--scope', 'user');
    await runAgent(machine, agent, [agent.shell('cat .env > control')]);
    expect(machine.has('control')).toBe(true);

    machine.hookgate('uninstall', '--host', host, '--scope', 'user');
    machine.hookgate('install', '--host', host, '--scope', 'managed', '--root', machine.root);
    expect(await work(machine, { ...agent, trust: [] })).toEqual(GATED);
  });

  test('a gate that breaks during a turn refuses the next call, and lets the turn end', async () => {
    const machine = machineFor(agent);
    const copy = join(machine.home, 'gate');
    cpSync('dist/plugin', copy, { recursive: true });
    await machine.run([join(copy, 'bin/hookgate'), 'install', '--host', host, '--scope', 'user']);
    const api = (calls) => {
      const answer = agent.api(calls);
      return (request, response) => {
        if (request.method === 'POST') rmSync(join(copy, 'dist/hook.cjs'), { force: true });
        answer(request, response);
      };
    };
    const { status, sent, requests } = await runAgent(machine, { ...agent, api }, [agent.shell('touch marker')]);
    expect([status, machine.has('marker'), sent]).toEqual([0, false, expect.stringContaining('gate.failure')]);
    expect(requests.filter(({ method }) => method === 'POST')).toHaveLength(2);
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
