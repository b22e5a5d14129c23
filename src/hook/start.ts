// `dist/hook.cjs`
import { writeSync } from 'node:fs';
import { messageOf } from '../support/errors.js';
import { partLoader } from './bundle.js';

try {
  process.exitCode = partLoader(__dirname, require).main().runHook(process.argv.slice(2));
} catch (thrown) {
  writeSync(2, `hookgate stopped this (gate.failure): the gate crashed: ${messageOf(thrown)}\n`);
  process.exitCode = 2;
}
