import type { AuditRecord } from '../../audit/record.js';
import { messageOf } from '../../support/errors.js';
import { troubleLog } from '../log.js';
import { repeat } from '../repeat.js';

/** Well inside the 250 ms after which an answered decision must survive a crash. */
const FLUSH_MS = 40;
const RETRY_MS = 500;
const BATCH_RECORDS = 500;

export interface Spool {
  add(record: AuditRecord): void;
  /** Resolves when what has been added so far is stored, or when an attempt has failed. */
  flush(): Promise<void>;
  state(): { waiting: number; dropped: number; failing: boolean };
  /** Stops writing, and hands over what is not stored. */
  close(): AuditRecord[];
}

/** Holds records between the answer and the database. When full it drops the oldest passes first, then the oldest. */
export function createSpool(store: (records: AuditRecord[]) => Promise<unknown>, maxBytes: number): Spool {
  interface Entry {
    record: AuditRecord;
    bytes: number;
  }
  let waiting: Entry[] = [];
  let writing: Entry[] = [];
  let bytes = 0;
  let dropped = 0;
  let failedAt = 0;
  let last = Promise.resolve();
  const report = troubleLog('the database takes records again');

  /** Frees a tenth at once, so that a full spool does not cost a pass over it for each record. */
  function makeRoom(): void {
    for (const spareFindings of [true, false]) {
      waiting = waiting.filter((entry) => {
        if (bytes <= maxBytes * 0.9 || (spareFindings && entry.record.findings.length > 0)) return true;
        bytes -= entry.bytes;
        dropped++;
        return false;
      });
    }
  }

  async function drain(): Promise<void> {
    for (let left = waiting.length; left > 0 && waiting.length > 0; left -= BATCH_RECORDS) {
      writing = waiting.splice(0, BATCH_RECORDS);
      try {
        await store(writing.map(({ record }) => record));
        for (const entry of writing) bytes -= entry.bytes;
        failedAt = 0;
        report(undefined);
      } catch (thrown) {
        waiting = [...writing, ...waiting];
        if (!failedAt) report(`records wait in the spool, as the database failed: ${messageOf(thrown)}`);
        failedAt = Date.now();
        return;
      } finally {
        writing = [];
      }
    }
  }

  const flush = (): Promise<void> => {
    last = last.then(drain);
    return last;
  };
  const stop = repeat(FLUSH_MS, () => Date.now() - failedAt >= RETRY_MS && flush());

  return {
    add(record) {
      const entry = { record, bytes: JSON.stringify(record).length };
      waiting.push(entry);
      bytes += entry.bytes;
      if (bytes > maxBytes) makeRoom();
    },
    flush,
    state: () => ({ waiting: waiting.length + writing.length, dropped, failing: failedAt > 0 }),
    close() {
      stop();
      return [...writing, ...waiting.splice(0)].map(({ record }) => record);
    },
  };
}
