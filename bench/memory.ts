// The peak memory of a whole hook process.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { write } from '../scripts/files.js';
import { packagePath } from '../src/support/package-root.js';

interface Place {
  env: NodeJS.ProcessEnv;
  cwd: string;
}

/** A child's `maxRSS` starts from its parent's, so Linux's own figure for the new program is used where there is one. */
const probeFor = (report: string): string => `
const fs = require('fs');
const status = '/proc/self/status';
process.on('exit', () => {
  const peak = fs.existsSync(status) ? /VmHWM:\\s*(\\d+)/.exec(fs.readFileSync(status, 'utf8'))[1] : process.resourceUsage().maxRSS;
  fs.writeFileSync(${JSON.stringify(report)}, String(peak));
});`;

/** What the bash entry starts Node with. */
function entryFlags(): string[] {
  const flags = readFileSync(packagePath('dist', 'hook', 'flags'), 'utf8')
    .trim()
    .split(' ');
  const snapshot = packagePath('dist', 'hook', 'snapshot.cache');
  return existsSync(snapshot) ? [...flags, '--snapshot-blob', snapshot] : flags;
}

/** The most megabytes that a cold hook takes for any of these payloads, beyond what an empty Node process takes. */
export function peakOfHook(payloads: string[], { env, cwd }: Place, scratch: string): number {
  const probe = join(scratch, 'probe.cjs');
  const report = join(scratch, 'peak');
  const empty = join(scratch, 'empty.cjs');
  write(probe, probeFor(report));
  write(empty, '');
  function peakOf(script: string, input: string, flags: string[] = []): number {
    const { status } = spawnSync(process.execPath, [...flags, '--require', probe, script], { env, cwd, input });
    if (status === null) throw new Error(`${script} was killed before it could report its memory`);
    return Number(readFileSync(report, 'utf8')) / 1024;
  }
  const peaks = payloads.map((payload) => peakOf(packagePath('dist', 'hook.cjs'), payload, entryFlags()));
  return Math.max(...peaks) - peakOf(empty, '');
}
