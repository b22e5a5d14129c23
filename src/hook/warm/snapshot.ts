// Makes the start-up snapshot: Node's heap with the gate already loaded. Without one, the hook is only slower.
import { type SpawnSyncReturns, spawnSync } from 'node:child_process';
import { readFileSync, rmSync, symlinkSync, unlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { replaceFile } from '../../support/disk.js';
import { A_STOP } from './calls.js';
import { payloadOf } from './rehearse.js';
import { trimSnapshot } from './trim-snapshot.js';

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
  // The snapshot keeps its script's path, which must not tell where the gate was built or staged.
  const link = join(home, 'installation');
  symlinkSync(dirname(dist), link);
  // To print a warning, Node would load its network code, which would then be in the snapshot.
  const built = node(['--no-warnings', '--build-snapshot', join(link, 'dist', 'hook-snapshot.cjs')]);
  unlinkSync(link);
  if (built.status !== 0) return;
  const snapshot = trimSnapshot(readFileSync(draft));
  writeFileSync(draft, snapshot);

  // Node calls snapshots experimental, so this one must first stop a command.
  const { status, stdout } = node([join(dist, 'hook-snapshot.cjs')], payloadOf(A_STOP, home));
  if (status === 2 && stdout.includes('(filesystem.')) replaceFile(target, snapshot, 0o644);
}
