// `dist/hook-warm.cjs`: writes the code caches, the flags and the start-up snapshot for the Node that runs it.
// The hook itself never writes code.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { attempt, replaceFile } from '../../support/disk.js';
import { cacheFile } from '../bundle.js';
import { EVERY_CALL } from './calls.js';
import { FLAGS } from './flags.js';
import { prepareHome } from './home.js';
import { rehearse } from './rehearse.js';
import { writeSnapshot } from './snapshot.js';

const hasFlags = process.execArgv.length > 0;

function warm(): void {
  const home = mkdtempSync(join(tmpdir(), 'hookgate-warm-'));
  try {
    process.env = { HOME: home };
    prepareHome(home);
    for (const [part, script] of rehearse(EVERY_CALL, __dirname, home)) {
      replaceFile(join(__dirname, cacheFile(part)), script.createCachedData(), 0o644);
    }
    // Only the bash entry uses a snapshot, and it can do without one.
    if (hasFlags && process.platform !== 'win32') attempt(() => writeSnapshot(__dirname, home));
  } finally {
    rmSync(home, { recursive: true, force: true });
  }
}

/** Runs this script again with the flags that this Node takes, and writes them down for the bash entry. */
function warmWithFlags(): void {
  const starts = (args: string[]): boolean => spawnSync(process.execPath, args, { env: {} }).status === 0;
  const all = starts([...FLAGS, __filename]);
  const flags = all ? FLAGS : FLAGS.filter((flag) => starts([flag, '--eval', '0']));
  if (!all && flags.length > 0 && !starts([...flags, __filename]))
    throw new Error('the hook does not run on this Node');
  replaceFile(join(__dirname, 'hook', 'flags'), `${flags.join(' ')}\n`, 0o644);
}

warm();
if (!hasFlags) {
  warmWithFlags();
  // For `install` and `doctor`, which notice when Node has changed.
  replaceFile(join(__dirname, 'hook', 'node-version.cache'), process.version, 0o644);
}
