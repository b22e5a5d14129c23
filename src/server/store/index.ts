import { createHash, randomUUID } from 'node:crypto';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { parseRecord } from '../../audit/read.js';
import type { AuditRecord } from '../../audit/record.js';
import { attempt, replaceFile } from '../../support/disk.js';
import { messageOf } from '../../support/errors.js';
import { log } from '../log.js';
import type { ServerOptions } from '../options.js';
import { repeat, within } from '../repeat.js';
import { type Database, describeDatabase, openDatabase } from './database.js';
import { createSpool, type Spool } from './spool.js';
import { DAY, HOUR } from './summaries.js';
import { prune, storeRecords } from './write.js';

const LAST_FLUSH_MS = 5000;
const RESTORE_RECORDS = 500;

export interface Store {
  database: Database;
  spool: Spool;
  /** The database, once it holds what this replica has answered: a reader sees its own decisions. */
  current(): Promise<Database>;
  close(): Promise<void>;
}

/** Stores what earlier runs could not. Ids make it harmless when two replicas find the same file. */
async function restore(database: Database, folder: string): Promise<void> {
  for (const name of attempt(() => readdirSync(folder)) ?? []) {
    if (!name.endsWith('.jsonl')) continue;
    const text = attempt(() => readFileSync(join(folder, name), 'utf8'));
    if (text === undefined) continue;
    const records = text.split('\n').flatMap((line) => parseRecord(line) ?? []);
    while (records.length > 0) await storeRecords(database, records.splice(0, RESTORE_RECORDS));
    rmSync(join(folder, name), { force: true });
  }
}

function setAside(records: AuditRecord[], folder: string): void {
  const path = join(folder, `${randomUUID()}.jsonl`);
  replaceFile(path, records.map((record) => `${JSON.stringify(record)}\n`).join(''));
  log(`${records.length} records wait in ${path} for the next start`);
}

/** The audit store: the database, the spool in front of it, and its retention. */
export async function openStore(options: ServerOptions, stateFolder: string): Promise<Store> {
  const database = await openDatabase(options.database);
  const name = createHash('sha256').update(describeDatabase(options.database)).digest('hex').slice(0, 16);
  const leftovers = join(stateFolder, 'server', `spool-${name}`);
  await restore(database, leftovers).catch((thrown) => log(`${leftovers} was not stored: ${messageOf(thrown)}`));

  const spool = createSpool((records) => storeRecords(database, records), options.spoolBytes);
  let closing = false;
  const expire = async (): Promise<void> => {
    if (options.retentionDays === 0) return;
    await prune(database, Date.now() - options.retentionDays * DAY).catch((thrown) => {
      if (!closing) log(`old records were not deleted: ${messageOf(thrown)}`);
    });
  };
  void expire();
  const stopExpiring = repeat(HOUR / 6, expire);

  return {
    database,
    spool,
    async current() {
      if (!spool.state().failing) await within(100, spool.flush());
      return database;
    },
    async close() {
      closing = true;
      stopExpiring();
      await within(LAST_FLUSH_MS, spool.flush());
      const left = spool.close();
      if (left.length > 0) setAside(left, leftovers);
      await within(LAST_FLUSH_MS, database.close());
    },
  };
}
