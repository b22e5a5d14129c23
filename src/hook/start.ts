// `dist/hook.cjs`: runs the hook's bundle from V8's code cache. Another V8 rejects the cache and compiles as usual.
import { writeSync } from 'node:fs';
import { messageOf } from '../support/errors.js';
import { loadBundle } from './bundle.js';

try {
  process.exitCode = loadBundle(__dirname, require).hook.runHook(process.argv.slice(2));
} catch (thrown) {
  writeSync(2, `hookgate stopped this (gate.failure): the gate crashed: ${messageOf(thrown)}\n`);
  process.exitCode = 2;
}
