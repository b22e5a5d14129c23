// The whole life of a hook's process: it reads one payload, answers it and sets the exit code.
import { writeSync } from 'node:fs';
import { messageOf } from '../support/errors.js';
import { MAX_PAYLOAD_BYTES } from '../support/payload-limit.js';
import type { MainPart } from './bundle.js';
import { readInput, tellWatchdog } from './stdio.js';

/** Left to Node, a crash would exit with 1, which clients take for a pass. */
export function refusingOnCrash(work: () => void): void {
  try {
    work();
  } catch (thrown) {
    writeSync(2, `hookgate stopped this (gate.failure): the gate crashed: ${messageOf(thrown)}\n`);
    process.exitCode = process.argv.includes('--observe') ? 0 : 2;
  }
}

export function answerInput(main: MainPart, managed?: string): void {
  const args = process.argv.slice(2);
  // Once some of the payload is read, the bash entry must not try another way to start Node.
  tellWatchdog(args, 'started');
  process.exitCode = main.runHook(args, readInput(MAX_PAYLOAD_BYTES), managed);
}
