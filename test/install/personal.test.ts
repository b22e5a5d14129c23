import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, test } from 'vitest';
import { claudeCode } from '../../src/hosts/claude-code/client.js';
import { clientsOn } from '../../src/install/clients.js';
import { programFiles } from '../../src/install/release.js';
import { scratch } from './support.js';

const PROGRAM = '.local/share/hookgate';
const CLI = '.local/bin/hookgate';
const entryIn = (box, file = '.claude/settings.json') => box.json(file).hooks.PreToolUse[0].hooks[0];

/** What the registered hook answers to a command, which is only judged. */
function ask(box, command, env = box.env) {
  const input = JSON.stringify({ ...claudeCode.shellPayload(command, 's'), cwd: box.project });
  const entry = entryIn(box);
  return spawnSync(entry.command, entry.args, { input, env, encoding: 'utf8' }).stdout;
}

function checkout(box) {
  const folder = join(box.base, 'checkout');
  for (const path of programFiles('.')) cpSync(path, join(folder, path));
  return folder;
}

function nodeAt(box, path) {
  mkdirSync(box.at(join(path, '..')), { recursive: true });
  symlinkSync(process.execPath, box.at(path));
  return box.at(path);
}

test('with the checkout deleted and no Node on PATH, the hooks work and the installed CLI uninstalls', () => {
  const box = scratch();
  const folder = checkout(box);
  const { stdout } = box.cli(['install'], join(folder, 'bin/hookgate'));
  expect(stdout).toContain(`check with: ${box.at(PROGRAM)}/bin/hookgate doctor`);
  rmSync(folder, { recursive: true });
  box.env.PATH = box.at('empty');

  expect(ask(box, 'ls')).toBe('{}\n');
  expect(ask(box, 'rm -rf ~')).toContain('"deny"');
  expect(ask(box, `echo > ~/${PROGRAM}/bin/hookgate-hook`)).toContain('self-protection');
  expect(box.cli(['doctor'], box.at(CLI)).status).toBe(0);
  // The copy installs itself again without making another.
  expect(box.cli(['install'], box.at(CLI)).stdout).not.toMatch(/created|updated/);
  expect(box.cli(['uninstall'], box.at(CLI)).status).toBe(0);
  expect([box.has('.claude/settings.json'), box.has(PROGRAM), readdirSync(box.at('.local/bin'))]).toEqual([
    false,
    false,
    [],
  ]);
});

test('with its release gone, the hook refuses and the CLI fails, and both say how to mend it', () => {
  const box = scratch();
  box.cli(['install']);
  rmSync(box.at(`${PROGRAM}/releases`), { recursive: true });
  const failure = { status: 2, stderr: expect.stringContaining('install --upgrade') };
  const hook = box.at(`${PROGRAM}/bin/hookgate-hook`);
  expect(spawnSync(hook, ['claude-code'], { env: box.env, input: '{}', encoding: 'utf8' })).toMatchObject(failure);
  expect(box.cli(['doctor'], box.at(CLI))).toMatchObject(failure);
  box.cli(['install', '--upgrade']);
  expect(ask(box, 'ls')).toBe('{}\n');
});

test('when the remembered Node goes, the one on PATH serves; with none, the refusal says how to run doctor', () => {
  const box = scratch();
  const node = nodeAt(box, 'versions/22/node');
  const PATH = box.env.PATH;
  box.env.PATH = box.at('empty');
  spawnSync(process.execPath, [resolve('bin/hookgate'), 'install', '--node', node], { env: box.env });
  rmSync(node);
  expect(ask(box, 'ls', { ...box.env, PATH })).toBe('{}\n');
  expect(ask(box, 'ls')).toContain(`who can run ${box.at(PROGRAM)}/bin/hookgate doctor`);
});

test('after Node is updated in place, doctor warns, and an upgrade makes the caches again', () => {
  const box = scratch();
  box.cli(['install']);
  expect(box.cli(['doctor']).stdout).not.toContain('hooks are slower');
  const [release] = readdirSync(box.at(`${PROGRAM}/releases`));
  const caches = `${PROGRAM}/releases/${release}/dist/hook`;
  box.write(`${caches}/node-version.cache`, 'v20.1.0');
  rmSync(box.at(`${caches}/main.cache`));

  const warned = box.cli(['doctor']);
  expect(warned.status).toBe(0);
  expect(warned.stdout).toContain(`made for Node v20.1.0 and runs on ${process.version}, so hooks are slower`);
  expect(warned.stdout).toContain('install --upgrade --scope user');
  expect(box.cli(['install', '--upgrade', '--scope', 'user']).stdout).toContain('updated');
  expect(box.has(`${caches}/main.cache`)).toBe(true);
  expect(box.cli(['doctor']).stdout).not.toContain('hooks are slower');
});

test("advice names the CLI's full path only where PATH lacks it, and the agent's own words are left alone", () => {
  const box = scratch();
  box.cli(['install']);
  const command = 'hookgate uninstall';
  expect(ask(box, command)).toContain(`\`${box.at(PROGRAM)}/bin/hookgate check ls\``);
  expect(ask(box, command)).toContain('): hookgate uninstall');
  expect(ask(box, command, { ...box.env, PATH: box.at('.local/bin') })).toContain('`hookgate check ls`');
});

test('an install takes over hooks that name a checkout, and --upgrade keeps their options', () => {
  const box = scratch();
  box.cli(['install', '--link', '--host', 'claude-code', '--lifecycle', '--server', 'http://127.0.0.1:9', '--forward']);
  const before = box.read('.claude/settings.json');
  expect([entryIn(box).command, box.has(PROGRAM)]).toEqual([resolve('bin/hookgate-hook'), false]);
  box.cli(['install', '--upgrade', '--host', 'gemini']);
  expect(box.read('.claude/settings.json')).toBe(before.replaceAll(resolve('bin'), box.at(`${PROGRAM}/bin`)));
  expect(box.has('.gemini')).toBe(false);
});

test("the copy stays while any project's hooks name it", () => {
  const box = scratch();
  box.cli(['install']);
  box.cli(['install', '--scope', 'local']);
  expect(box.cli(['uninstall']).stdout).toMatch(/The program stays, .*settings.local.json/);
  expect(box.has(`${PROGRAM}/bin/hookgate-hook`)).toBe(true);
  box.cli(['uninstall', '--scope', 'local']);
  expect(box.has(PROGRAM)).toBe(false);
});

test("a project's own dependency is not copied", () => {
  const box = scratch();
  mkdirSync(join(box.project, 'node_modules'));
  symlinkSync(resolve('.'), join(box.project, 'node_modules/hookgate'));
  box.cli(['install', '--scope', 'project', '--host', 'claude-code,gemini']);
  expect(entryIn(box, 'project/.claude/settings.json').command).toMatch(/^\$\{CLAUDE_PROJECT_DIR\}/);
  expect(box.has(PROGRAM)).toBe(false);
});

test("another's hookgate on PATH is left alone, and the copy has the server's SQLite driver", () => {
  const box = scratch();
  box.write(CLI, 'theirs');
  box.cli(['install']);
  const token = box.cli(['token', 'list', '--database', box.at('gate.db')], box.at(`${PROGRAM}/bin/hookgate`));
  expect(token.status, token.stderr).toBe(0);
  box.cli(['uninstall']);
  expect(box.read(CLI)).toBe('theirs');
});

test('an uninstall leaves no folder that the next install would take for an agent', () => {
  const box = scratch();
  box.cli(['install', '--host', 'all']);
  expect(clientsOn(box.machine).length).toBeGreaterThan(5);
  box.cli(['uninstall']);
  expect(clientsOn(box.machine)).toEqual([]);
});

test('an install says when it ends a trial, and when the token file is missing', () => {
  const box = scratch();
  const said = (...flags) => Object.values(box.cli(['install', '--link', ...flags])).join();
  expect(said('--observe')).not.toContain('ends the trial');
  expect(said('--upgrade')).not.toContain('ends the trial');
  expect(said()).toContain('ends the trial');
  expect(said()).not.toContain('ends the trial');

  const server = ['--server', 'https://gate.example.com', '--token-file', box.at('token')];
  expect(said(...server)).toContain('the hook refuses every call');
  box.write('token', 'invented');
  expect(said(...server)).not.toContain('does not exist');
});

test('doctor blames a pause on the pause', () => {
  const box = scratch();
  box.cli(['install', '--link']);
  box.cli(['pause']);
  const { stdout } = box.cli(['doctor']);
  expect(stdout).toContain('is paused, so it let a harmful command through');
  expect(stdout).not.toContain('Find the layer');
});

test('config shows that undo is off, and that an exception to a whole pack clears nothing', () => {
  const box = scratch();
  const exceptions = ['secrets', 'secrets.command', 'no-cows'].map((rule) => ({ rule, command: 'a', reason: 'b' }));
  box.write('.config/hookgate/config.yaml', JSON.stringify({ undo: false, exceptions }));
  const { stdout, status } = box.cli(['config']);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^undo +false$/m);
  expect(stdout.match(/exception to \S+(?=,.*that is a pack)/g)).toEqual(['exception to secrets']);
});
