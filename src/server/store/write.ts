import { type Insertable, sql } from 'kysely';
import type { AuditRecord } from '../../audit/record.js';
import { insertAll, storable } from './bulk.js';
import type { Database } from './database.js';
import { findingsOf, HOUR, machinesOf, sessionsOf, talliesOf } from './summaries.js';
import type { Tables } from './tables.js';

const PRUNE_ROWS = 2000;

const ON_CONFLICT = {
  findings: 'do nothing',
  tallies: '(hour, rule, verdict) do update set count = tallies.count + excluded.count',
  machines: `(name) do update set contact = excluded.contact, ${['person', 'host', 'revision', 'decided']
    .map(
      (name) =>
        `${name} = case when excluded.decided < machines.decided then machines.${name} else excluded.${name} end`,
    )
    .join(', ')}`,
  sessions: `(id) do update set events = sessions.events + excluded.events, stops = sessions.stops + excluded.stops,
    began = case when excluded.began < sessions.began then excluded.began else sessions.began end,
    latest = case when excluded.latest > sessions.latest then excluded.latest else sessions.latest end`,
};

function rowOf(record: AuditRecord, now: number): Omit<Tables['decisions'], 'seq'> {
  return {
    id: record.id,
    // A laptop whose clock runs ahead must not sit on top of the feed.
    time: Math.min(Date.parse(record.time), now),
    verdict: record.observed ?? record.verdict,
    event: storable(record.event ?? ''),
    host: storable(record.host ?? ''),
    tool: storable(record.tool ?? ''),
    person: storable(record.user),
    machine: storable(record.machine),
    session: storable(record.session ?? ''),
    summary: storable(record.summary.toLowerCase()),
    record: JSON.stringify(record),
  };
}

/** Stores the records whose ids are new, all or none, and returns those. A retry therefore doubles nothing. */
export async function storeRecords({ engine, write }: Database, records: AuditRecord[]): Promise<AuditRecord[]> {
  if (records.length === 0) return [];
  const now = Date.now();
  const byId = new Map(records.map((record) => [record.id, { record, row: rowOf(record, now) }]));
  const rows = [...byId.values()].map(({ row }) => row);
  return write(async (db) => {
    const inserted = await sql<{ id: string; seq: number }>`
      ${insertAll(engine, 'decisions', rows)} on conflict (id) do nothing returning id, seq`.execute(db);
    const batch = inserted.rows.flatMap(({ id, seq }) => {
      const entry = byId.get(id);
      return entry ? [{ record: entry.record, row: { ...entry.row, seq } }] : [];
    });
    const merge = async <Table extends keyof typeof ON_CONFLICT>(table: Table, added: Insertable<Tables[Table]>[]) => {
      if (added.length === 0) return;
      await sql`${insertAll(engine, table, added)} on conflict ${sql.raw(ON_CONFLICT[table])}`.execute(db);
    };
    await merge('findings', findingsOf(batch));
    await merge('tallies', talliesOf(batch));
    await merge('machines', machinesOf(batch, now));
    await merge('sessions', sessionsOf(batch));
    return batch.map(({ record }) => record);
  });
}

/** Deletes what is older than `before`, a little at a time, so that new records never wait long. */
export async function prune({ write }: Database, before: number): Promise<void> {
  for (let done = false; !done; ) {
    done = await write(async (db) => {
      const step = await db
        .selectFrom('decisions')
        .select('time')
        .where('time', '<', before)
        .orderBy('time')
        .limit(1)
        .offset(PRUNE_ROWS)
        .executeTakeFirst();
      const through = step?.time ?? before - 1;
      await db.deleteFrom('decisions').where('time', '<=', through).execute();
      await db.deleteFrom('findings').where('time', '<=', through).execute();
      await db.deleteFrom('sessions').where('latest', '<=', through).execute();
      return step === undefined;
    });
  }
  await write(async (db) => {
    await db
      .deleteFrom('tallies')
      .where('hour', '<=', before - HOUR)
      .execute();
    await db.deleteFrom('machines').where('contact', '<', before).execute();
  });
}
