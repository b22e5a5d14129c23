import { mkdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, parse } from 'node:path';
import { attempt, makePrivateFolder, OWNER_ONLY } from './disk.js';
import { childProcess } from './lazy.js';
import { packagePath } from './package-root.js';

/** A lock is held for microseconds, so one this old has lost its process. */
const STALE_LOCK = 60_000;

/** A file from the future counts as old, or a wrong clock would hold everything up. */
function touchedWithin(path: string, milliseconds: number): boolean {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats !== undefined && Math.abs(Date.now() - stats.mtimeMs) < milliseconds;
}

/** True for one caller in each `interval`, among any number of processes. The file `marker` keeps the time. */
export function claimTurn(marker: string, interval: number): boolean {
  if (touchedWithin(marker, interval)) return false;
  makePrivateFolder(dirname(marker));
  const lock = `${marker}.lock`;
  const unlock = (): void => rmSync(lock, { recursive: true, force: true });
  if (!attempt(() => mkdirSync(lock) ?? true)) {
    const since = statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (Math.abs(Date.now() - since) > STALE_LOCK) unlock();
    return false;
  }
  try {
    if (touchedWithin(marker, interval)) return false;
    writeFileSync(marker, `${process.pid}\n`, { mode: OWNER_ONLY });
    return true;
  } finally {
    unlock();
  }
}

/** Starts a `hookgate` command that outlives this process and holds none of its streams. */
export function startDetached(args: string[], env: NodeJS.ProcessEnv): void {
  const program = packagePath('bin', 'hookgate');
  const options = { cwd: parse(program).root, env, detached: true, stdio: 'ignore', windowsHide: true } as const;
  childProcess()
    .spawn(process.execPath, [program, ...args], options)
    .on('error', () => {})
    .unref();
}
