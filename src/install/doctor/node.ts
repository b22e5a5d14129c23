// Checks the Node that an installed copy of the gate runs on.
import { isRunnable } from '../../settings/machine.js';
import type { Diagnosis, Machine } from '../../settings/types.js';
import { cachedVersion, versionOf } from '../caches.js';
import { nodeProblem } from '../managed/ownership.js';
import { currentRelease, programFolder } from '../program.js';
import { nodesOfRelease } from '../release.js';

function pinnedNodeChecks(machine: Machine): Diagnosis[] {
  const release = currentRelease(programFolder(machine, 'managed'));
  const node = release && nodesOfRelease(release)[0];
  const message = node && nodeProblem(node);
  return message ? [{ status: 'warn', message, fix: 'Run: hookgate install --scope managed --node SYSTEM_NODE' }] : [];
}

function cacheChecks(machine: Machine, scope: 'user' | 'managed'): Diagnosis[] {
  const release = currentRelease(programFolder(machine, scope));
  const cached = release && cachedVersion(release);
  const node = cached && nodesOfRelease(release).find((path) => path !== 'node' && isRunnable(path));
  const running = node && versionOf(node);
  if (!running || running === cached) return [];
  return [
    {
      status: 'warn',
      message: `the ${scope} install was made for Node ${cached} and runs on ${running}, so hooks are slower`,
      fix: `Run: hookgate install --upgrade --scope ${scope}`,
    },
  ];
}

export function nodeChecks(machine: Machine): Diagnosis[] {
  return [...pinnedNodeChecks(machine), ...cacheChecks(machine, 'user'), ...cacheChecks(machine, 'managed')];
}
