// `dist/hook-snapshot.cjs`: the script for `node --build-snapshot`. What it leaves on the heap is where a hook starts.
// That must be code alone: nothing that was read from the disk or the environment may stay.
import { basename, dirname, resolve } from 'node:path';
import { startupSnapshot } from 'node:v8';
import { answerInput, refusingOnCrash } from '../answer-input.js';
import { loadMain } from '../bundle.js';
import { LIGHT_CALLS } from './calls.js';
import { managedIn, rehearse } from './rehearse.js';

/** This script while the snapshot is made and tried out, and `dist/hook.cjs` in a hook. */
const script = (): string => resolve(process.argv[1] as string);
const isTrial = (): boolean => basename(script()) === 'hook-snapshot.cjs';
const home = (): string => process.env.HOME as string;
const dist = (): string => dirname(script());

/** The `require` of this script knows only Node's own modules. */
function requireAny(name: string): unknown {
  if (name.startsWith('node:')) return require(name);
  return (require('node:module') as typeof import('node:module')).createRequire(script())(name);
}

// Node compiles its own functions on first use, as it does ours. The copy of the gate that rehearses is thrown away.
rehearse(LIGHT_CALLS, dist(), home());
// The WASM runtime uses these, and cannot run while a snapshot is made.
new TextDecoder().decode(new TextEncoder().encode('a'));

const main = loadMain({ dist, require: requireAny });
const answer = (): void => answerInput(main, isTrial() ? managedIn(home()) : undefined);
startupSnapshot.setDeserializeMainFunction(() => refusingOnCrash(answer));
