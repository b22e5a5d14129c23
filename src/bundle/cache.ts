// Each cached bundle is one file, named by its hash and never changed. `state.json` points at the current one, so
// replacing that file is the swap. The person can write here, so nothing is believed until its signature is checked.
import type { KeyObject } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { attempt, replaceFile } from '../support/disk.js';
import { messageOf } from '../support/errors.js';
import { readStored, writeStored } from '../support/stored.js';
import type { BundleFiles } from './archive.js';
import { type Bundle, CONTENT_FILES, readBundle } from './content.js';
import type { Pin } from './pin.js';
import { hashOf, nameInBundle, SIGNATURES_FILE, verifiedClaims } from './signature.js';

export const MAX_BACK_OFF = 15 * 60_000;
const MAX_FILE_BYTES = 64 << 20;
const HASH = /^[0-9a-f]{64}$/;

/** Times are in milliseconds since 1970. */
export interface SyncState {
  current?: string;
  previous?: string;
  etag?: string;
  checkedAt?: number;
  nextAt?: number;
  /** Attempts that failed since the last that did not. */
  failures?: number;
  error?: string;
}

export interface Cached {
  state: SyncState;
  /** The current bundle or, when that is refused, the one before it. */
  good?: Bundle & { hash: string };
  /** Why the current one is refused. */
  fault?: string;
}

export const stateFile = ({ folder }: Pin): string => join(folder, 'state.json');
export const bundleFile = ({ folder }: Pin, hash: string): string => join(folder, `${hash}.bundle`);

export const readState = (pin: Pin): SyncState => attempt(() => readStored<SyncState>(stateFile(pin))) ?? {};
export const writeState = (pin: Pin, state: SyncState): void => writeStored(stateFile(pin), state);

/** A line of JSON with each file's length, then the files in their canonical form. Returns the hash. */
export function storeBundle(pin: Pin, files: BundleFiles): string {
  const kept = [...files].filter(([name]) => name === SIGNATURES_FILE || CONTENT_FILES.includes(name));
  const index = JSON.stringify(kept.map(([name, bytes]) => [name, bytes.length]));
  const packed = Buffer.concat([Buffer.from(`${index}\n`), ...kept.map(([, bytes]) => bytes)]);
  const hash = hashOf(packed);
  replaceFile(bundleFile(pin, hash), packed);
  return hash;
}

function storedFiles(path: string): BundleFiles | undefined {
  const stats = statSync(path);
  if (!stats.isFile() || stats.size > MAX_FILE_BYTES) return undefined;
  const packed = readFileSync(path);
  let offset = packed.indexOf('\n') + 1;
  const files: BundleFiles = new Map();
  for (const [name, length] of JSON.parse(packed.toString('utf8', 0, offset))) {
    files.set(name, packed.subarray(offset, offset + length));
    offset += length;
  }
  return offset === packed.length ? files : undefined;
}

function openStored(path: string, keys: KeyObject[]): Bundle {
  const files = attempt(() => storedFiles(path));
  if (!files) throw new Error('it is missing or damaged');
  const claims = verifiedClaims(files.get(SIGNATURES_FILE), keys);
  for (const name of CONTENT_FILES) {
    const signed = claims.files.find((file) => nameInBundle(file.name) === name);
    const bytes = files.get(name);
    if ((bytes && hashOf(bytes, signed?.algorithm)) !== signed?.hash) throw new Error(`its ${name} was changed`);
  }
  return readBundle(files, claims);
}

/** `note` is told of each file before it is read. */
export function readCache(pin: Pin, keys: KeyObject[], note: (path: string) => void = () => {}): Cached {
  note(stateFile(pin));
  const state = readState(pin);
  let fault: string | undefined;
  for (const hash of [state.current, state.previous]) {
    if (typeof hash !== 'string' || !HASH.test(hash)) continue;
    try {
      note(bundleFile(pin, hash));
      return { state, fault, good: { ...openStored(bundleFile(pin, hash), keys), hash } };
    } catch (thrown) {
      fault ??= messageOf(thrown);
    }
  }
  return { state, fault };
}

/** A cache that is empty or damaged is due at once, unless the last attempt failed. */
export function dueAt(pin: Pin, { state, good, fault }: Cached): number {
  const nextAt = Number(state.nextAt);
  const plausible = nextAt <= Date.now() + Math.max(pin.ttl, MAX_BACK_OFF);
  return plausible && ((good && !fault) || state.failures) ? nextAt : 0;
}
