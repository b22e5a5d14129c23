import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { basename } from 'node:path';
import { attempt } from '../support/disk.js';
import { isRecord } from '../support/text.js';
import { auditFiles } from './log.js';
import { AUDIT_VERSION, type AuditRecord } from './record.js';

/** How far each file has been read. It is plain JSON, so a reader can keep it between runs. */
export type AuditCursor = Record<string, number>;

const RECORD_START = '{"version":';
/** Enough of a file to hold its first id, which tells it from an earlier file of the same name. */
const HEAD_BYTES = 40;
const CHUNK_BYTES = 1 << 20;

function asRecord(text: string): AuditRecord | undefined {
  const value: unknown = attempt(() => JSON.parse(text));
  if (!isRecord(value) || typeof value.version !== 'number' || typeof value.id !== 'string') return undefined;
  if (value.version > AUDIT_VERSION) {
    throw new Error(`the audit log has a record of version ${value.version}; upgrade hookgate to read it`);
  }
  const whole = typeof value.time === 'string' && typeof value.verdict === 'string' && Array.isArray(value.findings);
  return whole ? (value as unknown as AuditRecord) : undefined;
}

/** The record on a line, if any. A full disk can leave half a record in front of it. Throws on a newer version. */
export function parseRecord(line: string): AuditRecord | undefined {
  for (let start = 0; start >= 0; start = line.indexOf(RECORD_START, start + 1)) {
    const record = asRecord(line.slice(start));
    if (record) return record;
  }
  return undefined;
}

function readAt(descriptor: number, position: number, length: number): Buffer {
  const buffer = Buffer.allocUnsafe(length);
  return buffer.subarray(0, readSync(descriptor, buffer, 0, length, position));
}

function* readLines(descriptor: number, key: string, cursor: AuditCursor): Generator<AuditRecord> {
  const { size } = fstatSync(descriptor);
  for (let offset = cursor[key] ?? 0; offset < size; ) {
    const chunk = readAt(descriptor, offset, Math.min(CHUNK_BYTES, size - offset));
    let start = 0;
    for (let end = chunk.indexOf('\n'); end >= 0; end = chunk.indexOf('\n', start)) {
      const record = parseRecord(chunk.toString('utf8', start, end));
      start = end + 1;
      cursor[key] = offset + start;
      if (record) yield record;
    }
    // A last line without its end is still being written. A whole chunk without one is no record.
    if (start === 0 && chunk.length < CHUNK_BYTES) return;
    offset += start || chunk.length;
  }
}

function* readFile(path: string, cursor: AuditCursor): Generator<AuditRecord> {
  let descriptor: number;
  try {
    descriptor = openSync(path, 'r');
  } catch (thrown) {
    // Rotation may have just removed it.
    if ((thrown as NodeJS.ErrnoException).code === 'ENOENT') return;
    throw thrown;
  }
  try {
    yield* readLines(descriptor, `${basename(path)} ${readAt(descriptor, 0, HEAD_BYTES).toString('base64')}`, cursor);
  } finally {
    closeSync(descriptor);
  }
}

/**
 * The records after `cursor`, oldest first, across rotation. The cursor is moved past each record as it is given out,
 * so a reader may stop at any point and go on later.
 */
export function* readAudit(state: string, cursor: AuditCursor = {}): Generator<AuditRecord> {
  const paths = auditFiles(state);
  for (const key of Object.keys(cursor)) {
    if (!paths.some((path) => key.startsWith(basename(path)))) delete cursor[key];
  }
  for (const path of paths) yield* readFile(path, cursor);
}

/** The newest record that `accept` takes. */
export function lastCall(
  state: string,
  accept: (record: AuditRecord) => boolean = () => true,
): AuditRecord | undefined {
  for (const path of auditFiles(state).reverse()) {
    const found = [...readFile(path, {})].findLast(accept);
    if (found) return found;
  }
  return undefined;
}
