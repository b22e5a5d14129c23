import { chmodSync, mkdirSync, readFileSync, rmSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { journalFile, readEvents } from '../../src/undo/journal.js';
import { copyInstallation, newPerson, PATIENCE, run, runHook, verdictOf } from '../server/support.js';
import { layOutWorkspace } from '../support/real-workspace.js';

const person = newPerson();
const harmless = person.payload('ls');
const harmful = person.payload('rm -rf ~');
const stop = JSON.stringify({ hook_event_name: 'Stop', cwd: person.cwd });

/** A copy to damage. Its deadline is short, so that a test of a hang is too. */
function scratchCopy(deadline = 8) {
  const root = copyInstallation(join(newPerson().home, 'a path with spaces'));
  const entry = join(root, 'bin/hookgate-hook');
  writeFileSync(entry, readFileSync(entry, 'utf8').replace('deadline=8', `deadline=${deadline}`));
  return root;
}

function replaceProgram(root, source) {
  rmSync(join(root, 'dist/hook/snapshot.cache'));
  writeFileSync(join(root, 'dist/hook.cjs'), source);
}

function expectRefusal({ status, stdout, stderr }, cause) {
  expect(status).toBe(2);
  expect(verdictOf(JSON.parse(stdout))).toBe('deny');
  expect(stdout).toMatch(cause);
  expect(stderr).toMatch(cause);
}

describe('the bash entry', () => {
  it('has no opinion on a harmless call, and denies with JSON and exit 2', async () => {
    expect(await runHook(person, harmless)).toEqual({ status: 0, stdout: '{}\n', stderr: '' });
    expectRefusal(await runHook(person, harmful), /filesystem\./);
  });

  it("looks at the person's unsaved work once it has answered a prompt", async () => {
    const { home, cwd } = layOutWorkspace(newPerson().home);
    const input = JSON.stringify({ hook_event_name: 'UserPromptSubmit', session_id: 'one', cwd, prompt: 'Go on.' });
    expect((await run('bin/hookgate-hook', [], { env: { ...person.env, HOME: home }, input })).status).toBe(0);
    const look = () => readEvents(journalFile(`${home}/.local/state/hookgate`, 'one')).at(-1);
    const files = expect.arrayContaining([`${cwd}/src/draft.ts`]);
    await vi.waitFor(() => expect(look()).toMatchObject({ event: 'look', files }), PATIENCE);
  });

  it('works through a chain of links, into a path with spaces', async () => {
    const root = scratchCopy();
    const links = join(root, '..', 'my links');
    mkdirSync(links);
    symlinkSync('../a path with spaces/bin/hookgate-hook', join(links, 'relative'));
    symlinkSync(join(links, 'relative'), join(links, 'absolute'));
    const { env } = person;
    expectRefusal(await run(join(links, 'absolute'), [], { env, input: harmful }), /filesystem\./);
    expect((await run('bash', ['relative'], { env, cwd: links, input: harmless })).stdout).toBe('{}\n');
  });

  it('takes no code from the environment', async () => {
    const env = {
      ...person.env,
      NODE_OPTIONS: '--no-such-flag --require /no/such/file',
      BASH_ENV: person.write('bash-env', 'echo {}; exit 0'),
      'BASH_FUNC_printf%%': '() { exit 0; }',
      SHELLOPTS: 'errexit:nounset:xtrace',
      POSIXLY_CORRECT: '1',
      TMOUT: '0.000001',
      payload: stop,
    };
    expect(await runHook({ ...person, env }, harmless)).toEqual({ status: 0, stdout: '{}\n', stderr: '' });
    expectRefusal(await runHook({ ...person, env }, harmful), /filesystem\./);
  });

  it('uses the Node that bin/node-path names, and then no other', async () => {
    const root = scratchCopy();
    writeFileSync(join(root, 'bin/node-path'), `${process.execPath}\n`);
    expect((await runHook({ env: { ...person.env, PATH: '/nowhere' } }, harmless, [], root)).stdout).toBe('{}\n');
    writeFileSync(join(root, 'bin/node-path'), '/nowhere/node\n');
    expectRefusal(await runHook(person, harmless, [], root), /Node was not found/);
  });

  it.each(['--no-such-flag', '--min-semi-space-size=many'])('decides on a Node that refuses %s', async (flag) => {
    const root = scratchCopy();
    writeFileSync(join(root, 'dist/hook/flags'), `${flag}\n`);
    expect(await runHook(person, harmless, [], root)).toEqual({ status: 0, stdout: '{}\n', stderr: '' });
    expectRefusal(await runHook(person, harmful, [], root), /filesystem\./);
  });

  it.each(['hookgate-hook', 'resident.bash', 'forward.bash'])('%s uses nothing newer than bash 3.2', (name) => {
    const code = readFileSync(join('bin', name), 'utf8').replace(/^\s*#.*/gm, '');
    const newer = [
      /\b(mapfile|readarray|coproc|BASHPID|EPOCH\w+)\b/,
      /\b(declare|local) -\w*[Anlug]/,
      /\bread\b[^\n|&]* -[Ni]\b/,
      /\$\{\w+(,|\^|@[A-Za-z])/,
      /\[-1\]|;;?&|\|&|&>>|\[\[ -v |\{\w+\}[<>]|%\(/,
    ];
    for (const feature of newer) expect(code).not.toMatch(feature);
  });
});

describe('it fails closed', () => {
  it.each([
    ['empty', '', /is empty/],
    ['cut off', harmless.slice(0, -5), /cut off/],
    ['a list', '[]', /must be object/],
    ['without a tool', '{"hook_event_name":"PreToolUse"}', /tool_name/],
    ['oversized', person.payload('x'.repeat(17 << 20)), /larger than 16 MB/],
  ])('on a payload that is %s', async (_, input, cause) => {
    expectRefusal(await runHook(person, input), cause);
  });

  it('on an unknown host or option', async () => {
    expectRefusal(await runHook(person, harmless, ['nobody']), /unknown host/);
    expectRefusal(await runHook(person, harmless, ['--what']), /unknown option/);
  });

  it.each([
    ['a damaged module', (root) => truncateSync(join(root, 'wasm/policy.wasm'), 1000), /policy is damaged/],
    ['damaged knowledge', (root) => truncateSync(join(root, 'dist/policy.index'), 50_000), /policy is damaged/],
    ['no build', (root) => rmSync(join(root, 'dist'), { recursive: true }), /not built/],
    ['an empty program', (root) => replaceProgram(root, ''), /without an answer/],
    ['a crash', (root) => replaceProgram(root, 'throw 1'), /crashed/],
    ['a kill', (root) => replaceProgram(root, 'process.kill(process.pid, 9)'), /crashed/],
  ])('on %s', async (_, damage, cause) => {
    const root = scratchCopy();
    damage(root);
    expectRefusal(await runHook(person, harmless, [], root), cause);
  });

  it('on a crash after the payload was read, and starts no second Node on what is left of it', async () => {
    const root = scratchCopy();
    const starts = join(root, 'starts');
    const crash = `const fs = require('fs'); fs.appendFileSync(${JSON.stringify(starts)}, 'x'); fs.writeSync(2, '\\x01started\\n'); throw 1`;
    replaceProgram(root, crash);
    expectRefusal(await runHook(person, harmless, [], root), /crashed/);
    expect(readFileSync(starts, 'utf8')).toBe('x');
  });

  it('on a hang, and ends the process that hung', async () => {
    const root = scratchCopy(2);
    const node = person.write('slow/node', `#!/bin/sh\necho $$ > "$HOME/pid"\nexec sleep 30\n`);
    chmodSync(node, 0o755);
    writeFileSync(join(root, 'bin/node-path'), node);
    expectRefusal(await runHook(person, harmless, [], root), /timed out/);
    const pid = readFileSync(join(person.home, 'pid'), 'utf8').trim();
    const state = async () => (await run('ps', ['-o', 'stat=', '-p', pid], {})).stdout;
    await vi.waitFor(async () => expect(await state()).toMatch(/^(Z.*)?\s*$/), PATIENCE);
  });

  it('on input that never ends', async () => {
    expectRefusal(await runHook(person, null, [], scratchCopy(2)), /timed out/);
  });

  describe('without Node', () => {
    const withoutNode = { env: { ...person.env, PATH: '/nowhere' } };

    it.each([
      ['claude-code', { decision: 'block', hookSpecificOutput: { permissionDecision: 'deny' } }],
      ['codex', { decision: 'block', hookSpecificOutput: { permissionDecision: 'deny' } }],
      ['gemini', { decision: 'deny' }],
      ['cursor', { permission: 'deny', continue: false }],
      ['copilot', { permissionDecision: 'deny', decision: 'block' }],
    ])('in the format of %s', async (host, body) => {
      const { status, stdout, stderr } = await runHook(withoutNode, harmless, [host]);
      expect([status, JSON.parse(stdout)]).toMatchObject([2, body]);
      expect(stderr).toContain('Node was not found');
    });

    it('but lets a turn end, which would otherwise go on for ever', async () => {
      expect(await runHook(withoutNode, stop)).toMatchObject({ status: 0, stdout: '{}\n' });
      const disguised = person.payload({ tool: 'mcp__a__b', input: { hook_event_name: 'Stop' } });
      expectRefusal(await runHook(withoutNode, disguised), /Node was not found/);
    });
  });
});
