import { spawnSync } from 'node:child_process';
import { delimiter, dirname, resolve } from 'node:path';
import { findOpa } from '../../../src/cli/policy/opa.js';
import { payloadOf } from '../../support/judge.js';

export const opa = findOpa();

/** Runs a script in the machine's project, with `hookgate` on PATH. */
export function shell({ cwd, env }, script, more = {}) {
  const PATH = [resolve('bin'), dirname(process.execPath), env.PATH].join(delimiter);
  return spawnSync('bash', ['-c', script], { cwd, env: { ...env, PATH, ...more }, encoding: 'utf8' });
}

export const jsonLines = (values) => values.map((value) => `${JSON.stringify(value)}\n`).join('');
export const payloads = (events, cwd) => jsonLines(events.map((event) => payloadOf(event, cwd)));
export const parseLines = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
