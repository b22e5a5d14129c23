import { readFileSync } from 'node:fs';
import { attempt, replaceFile } from './disk.js';
import { isRecord } from './text.js';

const STORED_VERSION = 1;

/** One of the gate's own JSON files. A missing or damaged one gives nothing, and a newer one throws. */
export function readStored<Value>(path: string): Partial<Value> | undefined {
  const value: unknown = attempt(() => JSON.parse(readFileSync(path, 'utf8')));
  if (!isRecord(value) || typeof value.version !== 'number') return undefined;
  if (value.version > STORED_VERSION) throw new Error(`${path} is from a newer hookgate; upgrade to use it`);
  return value as Partial<Value>;
}

export function writeStored(path: string, value: object, mode?: number): void {
  replaceFile(path, `${JSON.stringify({ ...value, version: STORED_VERSION }, null, 2)}\n`, mode);
}
