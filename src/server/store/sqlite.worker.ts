// libsql is synchronous, so each connection has a thread: no query or checkpoint holds up a decision.
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import Database from 'libsql';
import { messageOf } from '../../support/errors.js';
import type { SqliteReply, SqliteRequest } from './sqlite.js';

const MAX_STATEMENTS = 200;

const port = parentPort as MessagePort;
const database = new Database(workerData);
// A statement's native memory is freed only by a full collection, so each text is prepared once.
const statements = new Map<string, Database.Statement>();

function run({ sql, parameters }: SqliteRequest): SqliteReply {
  if (statements.size >= MAX_STATEMENTS) statements.clear();
  const statement = statements.get(sql) ?? database.prepare(sql);
  statements.set(sql, statement);
  if (statement.reader) return { rows: statement.all(parameters) };
  return { rows: [], changes: statement.run(parameters).changes };
}

port.on('message', (request: SqliteRequest | 'close') => {
  if (request === 'close') {
    database.close();
    port.close();
    return;
  }
  try {
    port.postMessage(run(request));
  } catch (thrown) {
    statements.delete(request.sql);
    port.postMessage({ error: messageOf(thrown) });
  }
});
