import { readFileSync, truncateSync, writeFileSync } from 'node:fs';
import nodePath, { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { trimSnapshot } from '../../src/hook/warm/trim-snapshot.js';
import { copyInstallation, newPerson, run, runHook, verdictOf } from '../server/support.js';

const SNAPSHOT = 'dist/hook/snapshot.cache';
const copyOf = (root) => copyInstallation(join(newPerson().home, 'moved'), root);

describe('the start-up snapshot', () => {
  const warmed = copyOf();
  const onlySnapshot = join(newPerson().home, 'elsewhere');

  // The build may have been made by another Node than the one under test.
  beforeAll(async () => {
    expect((await run(process.execPath, [join(warmed, 'dist/hook-warm.cjs')], { env: {} })).status).toBe(0);
    copyInstallation(onlySnapshot, warmed);
    for (const file of ['dist/hook.cjs', 'dist/hook/main.js']) writeFileSync(join(onlySnapshot, file), 'throw 1');
  }, 120_000);

  async function answer(person, command, root = onlySnapshot) {
    const { stdout } = await runHook(person, person.payload(command), [], root);
    return { verdict: verdictOf(JSON.parse(stdout)), stdout };
  }

  it.each([
    ['ls', 'pass', '{}'],
    ['rm -rf ~', 'deny', 'filesystem.delete-home'],
    [`python3 -c 'import os, shutil; shutil.rmtree(os.path.expanduser("~"))'`, 'deny', 'filesystem.delete-home'],
  ])('judges %s from wherever the installation has moved', async (command, verdict, said) => {
    expect(await answer(newPerson(), command)).toEqual({ verdict, stdout: expect.stringContaining(said) });
  });

  it('reads the policy of the installation that it runs from', async () => {
    const root = copyOf(onlySnapshot);
    truncateSync(join(root, 'dist/policy.index'), 50_000);
    expect((await answer(newPerson(), 'ls', root)).stdout).toContain('policy is damaged');
  });

  it("loads the bundled libraries, to read a person's rules", async () => {
    const person = newPerson();
    person.write('.config/hookgate/rules/a.yaml', 'name: no-cows\nmessage: No cows.\nprogram: cowsay\naction: block\n');
    expect(await answer(person, 'cowsay hello')).toEqual({
      verdict: 'deny',
      stdout: expect.stringContaining('No cows'),
    });
  });

  it('keeps nothing of the process that made it', async () => {
    const person = newPerson();
    for (const command of ['ls', 'pwd']) await answer(person, command);
    const log = readFileSync(join(person.home, '.local/state/hookgate/audit/audit-000001.jsonl'), 'utf8');
    const [first, second] = log.trim().split('\n').map(JSON.parse);
    expect(first.user).toBe(person.env.USER);
    // An id ends in random letters.
    expect(first.id.slice(-6)).not.toBe(second.id.slice(-6));
  });

  it("is trimmed of Node's cache of the modules that no hook loads", () => {
    const blob = readFileSync(join(warmed, SNAPSHOT));
    // Trimming changes only a file that still has the whole list, and the list ends the file.
    expect(trimSnapshot(blob).length).toBe(blob.length);
    expect(blob.subarray(-400_000).includes('internal/http2/core')).toBe(false);
    expect(blob.subarray(-400_000).includes('internal/crypto/hash')).toBe(true);
  });

  const flipped = (blob) => blob.map((byte, at) => (at >> 12 === 200 ? byte ^ 0xff : byte));
  it.each([
    ['empty', () => ''],
    ['cut off', (blob) => blob.subarray(0, blob.length >> 1)],
    ['damaged', flipped],
    ['of another Node', (blob) => blob.fill('9', blob.indexOf(process.versions.node), blob.indexOf('.'))],
  ])('is passed over when it is %s', async (_, change) => {
    const root = copyOf(warmed);
    writeFileSync(join(root, SNAPSHOT), change(readFileSync(join(root, SNAPSHOT))));
    const person = newPerson();
    expect(await runHook(person, person.payload('ls'), [], root)).toEqual({ status: 0, stdout: '{}\n', stderr: '' });
    expect((await answer(person, 'rm -rf ~', root)).stdout).toContain('filesystem.delete-home');
  });
});

// What a module worked out while it was imported would be frozen into the snapshot.
it('loading the main part asks nothing of the disk, the process, the clock or chance', () => {
  const asked = [];
  const spy = (name) => new Proxy({}, { get: (_, key) => () => asked.push(`${name}.${String(key)}`) });
  const fakeProcess = new Proxy({}, { get: (_, key) => (key === 'platform' ? 'linux' : asked.push(`process.${key}`)) });
  const fakeMath = Object.create(Math, { random: { value: () => asked.push('Math.random') } });
  const wrap = new Function('process', 'Date', 'Math', `return ${readFileSync('dist/hook/main.js', 'utf8')}`);
  const module = { exports: {} };
  const fakeRequire = (name) => (name === 'node:path' ? nodePath : spy(name));
  wrap(fakeProcess, spy('Date'), fakeMath)(module, fakeRequire, () => asked.push('the folder'));
  expect(module.exports.runHook).toBeTypeOf('function');
  expect(asked).toEqual([]);
});

describe('trimSnapshot', () => {
  const number = (value) => Buffer.from(new BigUint64Array([BigInt(value)]).buffer);
  const field = (text) => [number(text.length), Buffer.from(text)];
  const modules = Array.from({ length: 300 }, (_, index) => [...field(`module/${index}`), ...field('code')]);
  const heap = Buffer.concat([Buffer.from('heap'), number(300), ...field('not a module')]);
  const crypto = ['crypto', 'internal/crypto/hash'].flatMap((name) => [...field(name), ...field('kept')]);
  const blob = Buffer.concat([heap, number(302), ...crypto, ...modules.flat()]);

  it('keeps the heap, and the modules for hashes and signatures', () => {
    expect(trimSnapshot(blob)).toEqual(Buffer.concat([heap, number(2), ...crypto]));
  });

  it('leaves a file alone when something follows the modules', () => {
    const longer = Buffer.concat([blob, Buffer.from('a new field')]);
    expect(trimSnapshot(longer)).toEqual(longer);
  });
});
