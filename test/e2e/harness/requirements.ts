import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname } from 'node:path';

/** All that a client, or the CLI under test, finds on its PATH. */
export const SYSTEM_PATH = `${dirname(process.execPath)}:/usr/bin:/bin:/usr/sbin:/sbin`;

/** Arguments of `unshare`. Without root, a user namespace grants the right to make the others. */
export const NAMESPACES = [
  ...(process.getuid?.() === 0 ? [] : ['--map-root-user']),
  ...['--net', '--mount', '--pid', '--fork', '--kill-child', '--mount-proc'],
];

/** Fails the whole run, rather than skipping it: a skipped end-to-end test looks like a passed one. */
export function setup() {
  if (!existsSync('dist/hook.cjs')) throw new Error('The end-to-end tests need a build. Run "make e2e".');
  const trial = spawnSync('unshare', [...NAMESPACES, 'ip', 'link', 'set', 'lo', 'up'], {
    env: { PATH: SYSTEM_PATH },
    encoding: 'utf8',
  });
  if (trial.status === 0) return;
  throw new Error(
    'The end-to-end tests run each client in private namespaces. They need Linux, unshare (util-linux), ' +
      `ip (iproute2), and root or unprivileged user namespaces. Here: ${trial.error?.message ?? trial.stderr}`,
  );
}
