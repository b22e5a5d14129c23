// Plain descriptors: setting up `process.stdin` and `process.stdout` costs a cold hook several milliseconds.
import { closeSync, openSync, readSync, writeSync } from 'node:fs';
import { pause } from '../support/pause.js';
import type { Answer } from '../types/host.js';

const CHUNK_BYTES = 1 << 16;

/** Retries while a non-blocking pipe is not ready. */
function patiently(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (thrown) {
      const { code } = thrown as NodeJS.ErrnoException;
      if (code === 'EOF') return 0;
      if (code !== 'EAGAIN') throw thrown;
      pause(1);
    }
  }
}

/** All of the standard input, or `undefined` when there is more than `maxBytes`. */
export function readInput(maxBytes: number): string | undefined {
  let buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  let size = 0;
  for (;;) {
    if (size === buffer.length) {
      // Pages that are never written cost no memory.
      const larger = Buffer.allocUnsafe(maxBytes + 1);
      buffer.copy(larger);
      buffer = larger;
    }
    const count = patiently(() => readSync(0, buffer, size, buffer.length - size, null));
    if (count === 0) return buffer.toString('utf8', 0, size);
    size += count;
    if (size > maxBytes) return undefined;
  }
}

function writeAll(descriptor: 1 | 2, text: string): void {
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length; ) done += patiently(() => writeSync(descriptor, bytes, done));
}

/** Whether `bin/hookgate-hook` started this process, and waits for it. */
export const isSupervised = (args: string[]): boolean => args[0] === '--supervised';

/** The bash entry reads this process's stderr, and takes a line that begins with \x01 as meant for itself. */
export function tellWatchdog(args: string[], line: string): void {
  if (isSupervised(args)) writeAll(2, `\x01${line}\n`);
}

export function writeAnswer({ body, stderr }: Answer): void {
  writeAll(1, `${JSON.stringify(body)}\n`);
  if (stderr) writeAll(2, `${stderr}\n`);
}

/** The client waits for the standard output to close, and need not wait for the work that follows the answer. */
export function releaseClient(): void {
  closeSync(1);
  // This takes the free number. Otherwise git's pipes would, and Node aborts when it has to close one of the first three.
  openSync('/dev/null', 'w');
}
