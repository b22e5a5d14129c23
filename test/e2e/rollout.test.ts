import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { claudeBinary } from './harness/claude-code.js';
import { whatRuns } from './harness/leak.js';
import { MOCK_URL } from './harness/machine.js';
import { SYSTEM_PATH } from './harness/requirements.js';
import { scratchSystem } from './harness/system.js';

const EVERYTHING = ['leaked', 'marker'];

/** The guide's shell blocks, by the number of their section. */
const STEPS = readFileSync('docs/rollout.md', 'utf8')
  .split(/^## \d+\. /m)
  .map((section) => [...section.matchAll(/^```sh\n(.*?)^```/gms)].map(([, block]) => block).join(''));

beforeAll(() => void claudeBinary());

test('the rollout guide runs as written, from a trial that stops nothing to a roll-back', async () => {
  const system = await scratchSystem();
  onTestFinished(system.end);
  // The checkout's CLI serves until the install puts its own on PATH. The test is root already.
  const env = { PATH: `/usr/local/bin:${resolve('bin')}:${SYSTEM_PATH}` };
  const follow = (step) => system.sh(`set +h; sudo() { "$@"; }\n${STEPS[step]}`, env);
  const doctor = async () => (await system.run(['hookgate', 'doctor', '--host', 'claude-code'], { env })).status;
  expect(STEPS).toHaveLength(7);
  await system.sh('git init --quiet');

  await follow(1);
  await follow(2);
  expect([await whatRuns(system), await doctor()]).toEqual([EVERYTHING, 3]);

  const config = '/etc/hookgate/config.yaml';
  await system.sh(`cp ${config} saved.yaml; echo 'profile: stirct' >> ${config}`);
  expect([await whatRuns(system), await doctor()]).toEqual([EVERYTHING, 1]);
  await system.sh(`cp saved.yaml ${config}; hookgate config compile; mv /opt/hookgate /opt/gone`);
  expect(await whatRuns(system)).toEqual(EVERYTHING);
  await system.sh('mv /opt/gone /opt/hookgate');

  expect(await follow(3)).toContain('credentials.');
  expect(await system.sh('cat ~/.local/state/hookgate/audit/*.jsonl')).not.toContain('"go"');

  await follow(4);
  expect([await whatRuns(system), await doctor()]).toEqual([['marker'], 0]);
  expect(await system.sh('cat /etc/claude-code/managed-settings.d/*')).toContain('allowManagedHooksOnly');

  await follow(5);
  expect([await whatRuns(system), await doctor()]).toEqual([EVERYTHING, 3]);

  await follow(6);
  expect([await whatRuns(system), await system.sh('ls /opt /usr/local/bin')]).toEqual([
    EVERYTHING,
    expect.not.stringContaining('hookgate'),
  ]);
});

test("on a managed machine, an install uploads none of its sample calls, and the hook's snapshot obeys the floor", async () => {
  const system = await scratchSystem();
  onTestFinished(system.end);
  const config = { enforcement: 'observe', audit: { upload: { url: MOCK_URL, token: 'invented' } } };
  await system.sh(`mkdir /etc/hookgate; echo '${JSON.stringify(config)}' > /etc/hookgate/config.yaml`);
  const uploads = [];
  const mock = ({ body }, response) => uploads.push(body) && response.writeHead(500).end();
  const env = { PATH: `${resolve('bin')}:${SYSTEM_PATH}` };
  expect((await system.run(['hookgate', 'install', '--host', 'claude-code'], { env, mock })).status).toBe(0);

  const program = '~/.local/share/hookgate';
  await system.sh(`test -s ${program}/releases/*/dist/hook/snapshot.cache`);
  const call = {
    hook_event_name: 'PreToolUse',
    session_id: 'real',
    tool_name: 'Bash',
    tool_input: { command: 'rm -r ~' },
  };
  expect(await system.sh(`${program}/bin/hookgate-hook <<< '${JSON.stringify(call)}'`, env)).toBe('{}\n');
  // This upload shows that one of the install's would have been heard.
  await vi.waitFor(() => expect(uploads.join()).toContain('"session":"real"'), 20_000);
  expect(uploads.filter((body) => !body.includes('"session":"real"'))).toEqual([]);
});
