import { readFileSync } from 'node:fs';
import { attempt } from '../support/disk.js';
import { once, os } from '../support/lazy.js';
import type { Origin } from './record.js';

/** Who runs this process, and where. The quick sources come first, to spare a cold hook `node:os`. */
export const localOrigin = once((): Origin => {
  const { USER, LOGNAME, USERNAME } = process.env;
  return {
    user: USER || LOGNAME || USERNAME || attempt(() => os().userInfo().username) || 'unknown',
    machine: attempt(() => readFileSync('/proc/sys/kernel/hostname', 'utf8').trim()) || os().hostname(),
  };
});
