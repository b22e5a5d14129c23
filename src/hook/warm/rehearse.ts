// Runs the hook on sample calls as it runs for an agent, so that V8 compiles all the code that they need.
import fs from 'node:fs';
import { join } from 'node:path';
import type { Script } from 'node:vm';
import { loadMain } from '../bundle.js';

export const projectIn = (home: string): string => join(home, 'project');

/** Under the machine's own managed layer, the sample calls would be uploaded as real ones, and could start its checks. */
export const managedIn = (home: string): string => join(home, 'managed');

export const payloadOf = (call: object, home: string): string =>
  JSON.stringify({ ...call, session_id: 'warm', tool_use_id: 'call', cwd: projectIn(home) });

/** The rehearsal's answers go nowhere. */
function mutedRequire(name: string): unknown {
  if (name !== 'node:fs') return require(name);
  const isOutput = (descriptor: number): boolean => descriptor === 1 || descriptor === 2;
  const closeSync = (descriptor: number): unknown => isOutput(descriptor) || fs.closeSync(descriptor);
  const writeSync = (descriptor: number, bytes: Buffer, offset?: number): number =>
    isOutput(descriptor) ? bytes.length : fs.writeSync(descriptor, bytes, offset);
  // A copy of the module would run its getters, which load much more of Node.
  return Object.assign(Object.create(fs), { closeSync, writeSync });
}

/** Returns the script of each part that the calls loaded. */
export function rehearse(calls: object[], dist: string, home: string): Map<string, Script> {
  const scripts = new Map<string, Script>();
  const onScript = (part: string, script: Script): unknown => scripts.set(part, script);
  const { runHook } = loadMain({ dist: () => dist, require: mutedRequire, onScript });
  const args = process.platform === 'win32' ? [] : ['--supervised'];
  for (const call of calls) runHook(args, payloadOf(call, home), managedIn(home));
  return scripts;
}
