import { sql } from 'kysely';
import type { Database } from './database.js';

/** A released migration is never edited: a change is a new one at the end. */
const MIGRATIONS: ((engine: Database['engine']) => string[])[] = [
  (engine) => [
    `create table decisions (
      seq ${engine === 'sqlite' ? 'integer primary key autoincrement' : 'bigint generated always as identity primary key'},
      id text not null unique, time bigint not null, verdict text not null, event text not null, host text not null,
      tool text not null, person text not null, machine text not null, session text not null, summary text not null,
      record text not null)`,
    'create index decisions_by_time on decisions (time, seq)',
    'create index decisions_by_verdict on decisions (verdict, time, seq)',
    'create index decisions_by_person on decisions (person, time, seq)',
    'create index decisions_by_machine on decisions (machine, time, seq)',
    'create index decisions_by_session on decisions (session, time, seq)',
    'create table findings (rule text not null, time bigint not null, seq bigint not null, primary key (rule, time, seq))',
    'create index findings_by_time on findings (time)',
    `create table tallies (
      hour bigint not null, rule text not null, verdict text not null, count bigint not null,
      primary key (hour, rule, verdict))`,
    `create table machines (
      name text primary key, person text not null, host text not null, revision text not null,
      decided bigint not null, contact bigint not null)`,
    `create table sessions (
      id text primary key, person text not null, machine text not null, host text not null,
      began bigint not null, latest bigint not null, events bigint not null, stops bigint not null)`,
    'create index sessions_by_time on sessions (latest)',
    `create table tokens (
      id text primary key, name text not null, role text not null, hash text not null unique,
      created bigint not null, revoked bigint)`,
  ],
];

/** All in one transaction under the write lock, so replicas may start together, and be killed at any point. */
export function migrate({ engine, write }: Database): Promise<void> {
  return write(async (db) => {
    await sql`create table if not exists migrations (version integer primary key, applied bigint not null)`.execute(db);
    const applied = await db.selectFrom('migrations').select('version').execute();
    const current = Math.max(0, ...applied.map(({ version }) => version));
    if (current > MIGRATIONS.length) {
      throw new Error(`its tables are of version ${current}, and this hookgate knows ${MIGRATIONS.length}; upgrade it`);
    }
    for (const [index, migration] of MIGRATIONS.entries()) {
      if (index < current) continue;
      for (const statement of migration(engine)) await sql.raw(statement).execute(db);
      await db
        .insertInto('migrations')
        .values({ version: index + 1, applied: Date.now() })
        .execute();
    }
  });
}
