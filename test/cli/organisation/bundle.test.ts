import { existsSync, statSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { keyPair, scratchMachine } from '../../support/machine.js';

it('takes a policy folder from a new key to a stop', () => {
  const machine = scratchMachine();
  machine.write('policy/config.yaml', { guidance: 'Ask us.' });
  machine.write(
    'policy/rules/no-npm.md',
    '---\nname: no-npm\nevent: bash\npattern: ^npm\naction: block\n---\nUse pnpm.\n',
  );
  expect(machine.cli('bundle', 'keygen').status).toBe(0);
  expect(statSync(`${machine.cwd}/bundle.key.pem`).mode & 0o777).toBe(0o600);
  expect(machine.cli('bundle', 'keygen')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('never overwritten'),
  });
  expect(machine.cli('bundle', 'sign', 'policy', '--key', 'bundle.key.pem', '--revision', 'v1').status).toBe(0);

  machine.write('other.pem', keyPair().pem);
  expect(machine.cli('bundle', 'verify', 'bundle.tar.gz', '--key', 'other.pem').status).toBe(1);
  const url = pathToFileURL(`${machine.cwd}/bundle.tar.gz`).href;
  machine.configure('user', { bundle: { url, keys: ['~/project/bundle.pub.pem'] } });
  expect(machine.cli('bundle', 'verify', 'bundle.tar.gz').stdout).toContain('Revision v1');
  expect(machine.cli('bundle', 'sync').stdout).toContain('now revision v1');
  expect(machine.cli('config').stdout).toContain('revision v1');
  expect(machine.decide('npm test').message).toMatch(/Use pnpm\.\nAsk us\.$/);
});

it('signs nothing that has a mistake', () => {
  const machine = scratchMachine();
  machine.write('key.pem', keyPair().privateKey.export({ type: 'pkcs8', format: 'pem' }));
  machine.write('policy/config.yaml', 'profil: strict');
  const { status, stderr } = machine.cli('bundle', 'sign', 'policy', '--key', 'key.pem');
  expect([status, stderr]).toEqual([1, expect.stringContaining('policy/config.yaml:1')]);
  expect(existsSync(`${machine.cwd}/bundle.tar.gz`)).toBe(false);
});
