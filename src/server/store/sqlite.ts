import { closeSync, openSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import {
  CompiledQuery,
  type DatabaseConnection,
  type Dialect,
  type Driver,
  type QueryResult,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
} from 'kysely';
import { attempt, makePrivateFolder, OWNER_ONLY } from '../../support/disk.js';
import { messageOf } from '../../support/errors.js';
import { packagePath } from '../../support/package-root.js';

export interface SqliteRequest {
  sql: string;
  parameters: readonly unknown[];
}

export type SqliteReply = { rows: unknown[]; changes?: number } | { error: string };

export class SqliteMissing extends Error {
  override message =
    'this copy of hookgate has no SQLite (the libsql package). Use a copy installed with npm, or --database postgres://...';
}

// In WAL mode, a commit survives the death of the process without waiting for the disk.
const PRAGMAS = ['busy_timeout = 5000', 'journal_mode = wal', 'synchronous = normal', 'cache_size = -16000'];

type Connection = DatabaseConnection & { close(): Promise<void> };

function connect(path: string): Connection {
  const worker = new Worker(packagePath('dist', 'cli', 'sqlite.worker.js'), {
    workerData: path,
    resourceLimits: { maxYoungGenerationSizeMb: 4 },
  });
  const waiting: ((reply: SqliteReply) => void)[] = [];
  let failure: string | undefined;
  worker.on('message', (reply: SqliteReply) => waiting.shift()?.(reply));
  worker.on('error', ({ message }) => {
    failure = message;
  });
  const exited = new Promise<void>((resolve) =>
    worker.on('exit', () => {
      failure ??= 'the database is closed';
      for (const settle of waiting.splice(0)) settle({ error: failure });
      resolve();
    }),
  );
  return {
    async executeQuery<Row>({ sql, parameters }: CompiledQuery): Promise<QueryResult<Row>> {
      if (failure) throw new Error(failure);
      worker.postMessage({ sql, parameters });
      const reply = await new Promise<SqliteReply>((resolve) => waiting.push(resolve));
      if ('error' in reply) throw new Error(reply.error);
      return { rows: reply.rows as Row[], numAffectedRows: BigInt(reply.changes ?? 0) };
    },
    streamQuery() {
      throw new Error('SQLite results are read in pages, not streamed');
    },
    close() {
      worker.postMessage('close');
      return exited;
    },
  };
}

async function prepared(path: string): Promise<Connection> {
  const connection = connect(path);
  for (let attempts = 1; ; attempts++) {
    try {
      for (const pragma of PRAGMAS) await connection.executeQuery(CompiledQuery.raw(`pragma ${pragma}`));
      return connection;
    } catch (thrown) {
      // Two that switch a new file to WAL at once do not wait for each other.
      if (attempts < 5 && messageOf(thrown).includes('locked')) await sleep(Math.random() * 100);
      else return connection.close().then(() => Promise.reject(thrown));
    }
  }
}

/** One connection, opened on first use, and lent to one caller at a time. */
function threadDriver(path: string): Driver {
  let connection: Connection;
  const run = async (sql: string): Promise<void> => void (await connection.executeQuery(CompiledQuery.raw(sql)));
  const queue: (() => void)[] = [];
  let lent = false;
  return {
    async init() {
      connection = await prepared(path);
    },
    async acquireConnection() {
      if (lent) await new Promise<void>((resolve) => queue.push(resolve));
      lent = true;
      return connection;
    },
    async releaseConnection() {
      lent = queue.length > 0;
      queue.shift()?.();
    },
    beginTransaction: () => run('begin immediate'),
    commitTransaction: () => run('commit'),
    // After a full disk, SQLite has rolled back already, and the first error is the one to report.
    rollbackTransaction: () => run('rollback').catch(() => {}),
    destroy: () => connection.close(),
  };
}

export function sqliteDialect(path: string): Dialect {
  if (!attempt(() => createRequire(import.meta.url).resolve('libsql'))) throw new SqliteMissing();
  makePrivateFolder(dirname(path));
  // SQLite gives its journal the mode of this file.
  closeSync(openSync(path, 'a', OWNER_ONLY));
  return {
    createDriver: () => threadDriver(path),
    createAdapter: () => new SqliteAdapter(),
    createQueryCompiler: () => new SqliteQueryCompiler(),
    createIntrospector: (db) => new SqliteIntrospector(db),
  };
}
