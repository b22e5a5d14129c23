import { spawnSync } from 'node:child_process';
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { claudeCode } from '../../src/hosts/claude-code/client.js';
import { codex } from '../../src/hosts/codex/client.js';
import { CLIENTS } from '../../src/install/clients.js';
import { readClientSettings } from '../../src/install/doctor/client-settings.js';
import { planInstall, settingsFor } from '../../src/install/index.js';
import { registrationsIn } from '../../src/settings/hooks.js';
import { carryOut, scratch } from './support.js';

const DROP_IN = 'etc/claude-code/managed-settings.d/50-hookgate.json';
const PROGRAM = '.local/share/hookgate';
const PASS = { status: 0, stdout: '{}\n', stderr: '' };

const harmful = (box) => JSON.stringify({ ...claudeCode.shellPayload('rm -rf ~', 's'), cwd: box.project });
function ask(box, input = harmful(box)) {
  const { command, args } = box.json('.claude/settings.json').hooks.PreToolUse[0].hooks[0];
  return spawnSync(command, args, { input, env: box.env, encoding: 'utf8' });
}

test.each(CLIENTS.filter(({ ownFiles }) => !ownFiles))(
  'a trial gives $name no lock and no fail-closed switch',
  (client) => {
    const { machine } = scratch();
    const scope = client.files(machine).managed ? 'managed' : 'user';
    const settings = settingsFor(client, machine, { scope, observe: true });
    expect(JSON.stringify(settings)).not.toMatch(
      /onFailure|failClosed|exit 2|Managed|Minimum|deny|NODE_OPTIONS|"enabled"/,
    );
    expect(registrationsIn(settings)[0].call.argv.at(-1)).toBe('--observe');
  },
);

test('a trial records what it would have stopped, and passes it whatever breaks', () => {
  const box = scratch();
  box.cli(['install', '--observe']);
  expect(ask(box)).toMatchObject(PASS);
  expect(ask(box, '{"cut off')).toMatchObject(PASS);
  const records = box
    .cli(['log', '--json'])
    .stdout.trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(records).toMatchObject(Array(2).fill({ verdict: 'pass', observed: 'deny' }));

  const doctor = () => box.cli(['doctor', '--json', '--root', box.root]);
  expect([doctor().status, JSON.parse(doctor().stdout).state]).toEqual([3, 'observing']);

  const release = join(PROGRAM, 'releases', readdirSync(box.at(`${PROGRAM}/releases`))[0]);
  const breakages = {
    'wasm/policy.wasm': 'damaged',
    'dist/hook/main.js': '(',
    'dist/hook.cjs': 'process.exit(2)',
    'bin/node-path': '/gone/node\n',
    'bin/hookgate-hook': 'if (',
  };
  for (const [path, text] of Object.entries(breakages)) {
    box.write(join(release, path), text);
    expect(ask(box), path).toMatchObject({ status: 0, stdout: '{}\n' });
  }
  expect([doctor().status, JSON.parse(doctor().stdout).state]).toEqual([1, 'unprotected']);
});

test("a trial passes while its server is down, and a shell's line passes when the program has gone", () => {
  const box = scratch();
  box.cli(['install', '--observe', '--host', 'claude-code,gemini', '--server', 'http://127.0.0.1:9']);
  box.env.PATH += ':/usr/bin';
  expect(ask(box)).toMatchObject(PASS);
  rmSync(box.at(PROGRAM), { recursive: true });
  const { command } = box.json('.gemini/settings.json').hooks.BeforeTool[0].hooks[0];
  expect(spawnSync('/bin/sh', ['-c', command], { env: box.env, encoding: 'utf8' })).toMatchObject({
    ...PASS,
    stdout: '',
  });
});

test('installing again adds the locks, --observe takes them off, and --upgrade changes neither', () => {
  const box = scratch();
  const install = (options) => {
    carryOut(planInstall([claudeCode, codex], box.machine, { scope: 'managed', ...options }));
    return [Object.keys(box.json(join(box.root, DROP_IN))), box.has(join(box.root, 'etc/codex/requirements.toml'))];
  };
  const trial = [['hooks'], false];
  const locked = [['allowManagedHooksOnly', 'requiredMinimumVersion', 'env', 'hooks'], true];
  expect(install({ upgrade: true, observe: true })).toEqual(trial);
  expect(install({ upgrade: true })).toEqual(trial);
  expect(install({ denyRules: false })).toEqual(locked);
  expect(install({ upgrade: true, observe: true })).toEqual(locked);
  expect(install({ observe: true })).toEqual(trial);
});

test('doctor asks for the lock on other hooks only once a managed trial has ended', () => {
  const box = scratch();
  const advice = (options) => {
    carryOut(planInstall([claudeCode], box.machine, { scope: 'managed', ...options }));
    return JSON.stringify(readClientSettings(claudeCode, box.machine).checks);
  };
  expect(advice({ observe: true })).not.toContain('--allow-other-hooks');
  expect(advice({ allowOtherHooks: true })).toContain('--allow-other-hooks');
});
