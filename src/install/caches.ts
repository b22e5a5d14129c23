// The hook's caches fit one version of Node. On any other the hook works, and takes more than twice as long.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { attempt } from '../support/disk.js';

/** Windows has no usual temporary folder, and Node does not start there without SystemRoot. */
const bareEnv = (): NodeJS.ProcessEnv => ({ TEMP: process.env.TEMP, SystemRoot: process.env.SystemRoot });

/** Making the caches also shows that this Node can run the copy. */
export function makeCaches(release: string, node: string): void {
  const script = join(release, 'dist', 'hook-warm.cjs');
  const { status, stderr } = spawnSync(node, [script], { env: bareEnv(), encoding: 'utf8' });
  if (status === 0) return;
  const [cause = `exit ${status}`] = /^\w*Error: .{1,200}/m.exec(stderr ?? '') ?? [];
  throw new Error(`the copy does not run on ${node} (${cause})`);
}

/** The version of Node that made a release's caches, such as `v24.1.0`. */
export function cachedVersion(release: string): string | undefined {
  return attempt(() => readFileSync(join(release, 'dist', 'hook', 'node-version.cache'), 'utf8'));
}

/** A package manager may have put another version in the place of the one that was installed with. */
export function versionOf(node: string): string | undefined {
  const { stdout } = spawnSync(node, ['--version'], { env: bareEnv(), encoding: 'utf8', timeout: 10_000 });
  return /^v\d\S*/.exec(stdout ?? '')?.[0];
}
