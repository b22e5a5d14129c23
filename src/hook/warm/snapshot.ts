// Makes the start-up snapshot: Node's heap with the gate already loaded. Without one, the hook is only slower.
import { type SpawnSyncReturns, spawnSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { replaceFile } from '../../support/disk.js';
import { A_STOP } from './calls.js';
import { payloadOf } from './rehearse.js';
import { withoutModuleCache } from './trim-snapshot.js';

const TIME_LIMIT_MS = 60_000;

export function writeSnapshot(dist: string, home: string): void {
  const target = join(dist, 'hook', 'snapshot.cache');
  const draft = join(home, 'snapshot');
  const node = (args: string[], input = ''): SpawnSyncReturns<string> =>
    spawnSync(process.execPath, [...process.execArgv, '--snapshot-blob', draft, ...args], {
      env: { HOME: home },
      input,
      encoding: 'utf8',
      timeout: TIME_LIMIT_MS,
    });

  rmSync(target, { force: true });
  // To print a warning, Node would load its network code, which would then be in the snapshot.
  if (node(['--no-warnings', '--build-snapshot', join(dist, 'hook-snapshot.cjs')]).status !== 0) return;
  const snapshot = withoutModuleCache(readFileSync(draft));
  writeFileSync(draft, snapshot);

  // Node calls snapshots experimental, so this one must first stop a command.
  const { status, stdout } = node([join(dist, 'hook.cjs')], payloadOf(A_STOP, home));
  if (status === 2 && stdout.includes('(filesystem.')) replaceFile(target, snapshot, 0o644);
}
