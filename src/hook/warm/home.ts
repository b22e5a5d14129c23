// A scratch home with a project, layers and a bundle, so that the code cache also holds the code that reads them.
// They are compiled by this copy of the code, not the hook's, which keeps the parsers out of that cache.
import { generateKeyPairSync } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { receiptFor, storeBundle, writeState } from '../../layers/bundle/cache.js';
import { signBundle } from '../../layers/bundle/sign.js';
import { verifyArchive } from '../../layers/bundle/verify.js';
import { compileLayer } from '../../layers/cache/compile.js';
import { machineFolders } from '../../layers/find/locations.js';
import { sourcesOf } from '../../layers/load.js';
import { stackLayers } from '../../layers/stack.js';
import { replaceFile } from '../../support/disk.js';
import { pause } from '../../support/pause.js';
import { createWatch } from '../../support/watch.js';
import { managedIn, projectIn } from './rehearse.js';

const SETTLE = 30;

const RULES = JSON.stringify([
  { name: 'a', message: 'A.', program: 'git push', args: ['--mirror'] },
  { name: 'b', message: 'B.', path: 'b/**', effect: 'change' },
  { name: 'c', message: 'C.', event: 'bash', pattern: 'c\\s+--purge' },
  { name: 'd', message: 'D.', tool: 'mcp__d__*' },
]);

function prepareLayers(home: string): void {
  const machine = machineFolders({ HOME: home }, managedIn(home));
  const { privateKey, publicKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const bundle = { url: 'file:///none', keys: [publicKey.export({ type: 'spki', format: 'pem' })], ttl: '5m' };
  const config = { profile: 'standard', rules: { a: 'ask' }, protected_paths: ['e/*.f'], max_write_size: '1MB' };
  replaceFile(join(machine.user, 'config.yaml'), JSON.stringify({ bundle }));
  replaceFile(join(home, '.hookgate', 'config.yaml'), JSON.stringify(config));
  replaceFile(join(home, '.hookgate', 'rules', 'a.yaml'), RULES);
  pause(SETTLE);

  const sources = sourcesOf(machine, home);
  for (const { pinned } of stackLayers(sources, createWatch(), machine).layers) {
    if (!pinned) continue;
    const archive = signBundle(compileLayer('user', [], [], ''), {
      privateKey,
      revision: 'warm',
      signedAt: Date.now(),
    });
    const current = storeBundle(pinned.pin, verifyArchive(archive, [publicKey]));
    // With a refresh due, the hook would start one.
    const nextAt = Date.now() + pinned.pin.ttl;
    writeState(pinned.pin, { current, receipt: receiptFor(pinned.pin, current), nextAt });
  }
}

/** The least that git accepts as a repository, with the files that the sample calls name. */
function prepareRepository(root: string): void {
  for (const name of ['objects', 'refs']) mkdirSync(join(root, '.git', name), { recursive: true });
  replaceFile(join(root, '.git', 'HEAD'), 'ref: refs/heads/main\n');
  replaceFile(join(root, 'new.txt'), 'A new file.\n');
  replaceFile(join(root, 'Makefile'), 'FLAGS := -v\n.PHONY: test\ntest: new.txt\n\t@go test $(FLAGS) ./...\n');
  replaceFile(join(root, 'package.json'), '{"scripts": {"test": "vitest run"}}');
}

export function prepareHome(home: string): void {
  prepareLayers(home);
  prepareRepository(projectIn(home));
}
