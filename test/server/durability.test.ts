import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, vi } from 'vitest';
import { createSpool } from '../../src/server/store/spool.js';
import { bearer, newPerson, newToken, openStream, PATIENCE, recordOf, run, serve } from './support.js';

const summaries = (records) => records.map(({ summary }) => summary).sort();

it('holds, after kill -9, every decision answered more than 250 ms before', async () => {
  const person = newPerson();
  const server = await serve(person, ['--blind']);
  const answeredAt = new Map();
  async function client(name) {
    for (let call = 0; ; call++) {
      await server.hook(person.payload(`echo ${name} ${call}`));
      answeredAt.set(`echo ${name} ${call}`, Date.now());
    }
  }
  const clients = Promise.allSettled(['a', 'b'].map(client));
  await vi.waitFor(() => expect(answeredAt.size).toBeGreaterThan(50), PATIENCE);
  await sleep(500);
  const killedAt = Date.now();
  await server.stop('SIGKILL');
  await clients;

  const { text } = await (await serve(person)).get('/v1/decisions/export');
  const owed = [...answeredAt].filter(([, at]) => at < killedAt - 250).map(([command]) => command);
  expect(owed.length).toBeGreaterThan(50);
  expect(owed.filter((command) => !text.includes(`"${command}"`))).toEqual([]);
});

it('bounds the spool, gives up passes first, and stores the rest in order', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  const stored = [];
  let up = false;
  const spool = createSpool(
    async (records) => (up ? stored.push(...records) : Promise.reject(new Error('down'))),
    10_000,
  );
  const records = [recordOf({ rule: 'a.b' }), ...Array.from({ length: 200 }, () => recordOf())];
  for (const record of records) spool.add(record);
  await spool.flush();
  const { waiting, dropped, failing } = spool.state();
  expect([waiting + dropped, failing]).toEqual([201, true]);
  up = true;
  await spool.flush();
  expect(stored).toEqual([records[0], ...records.slice(1 + dropped)]);
  expect(JSON.stringify(stored).length).toBeLessThan(10_100);
  expect([spool.close(), log.mock.calls.length]).toEqual([[], 2]);
});

/** This test stops its database, so it has a cluster of its own, which lasts until the function returns. */
async function withCluster(work) {
  const { home, write } = newPerson();
  const hold = `echo "$HOOKGATE_TEST_POSTGRES $HOOKGATE_TEST_PG_CTL" > "$0/cluster"
    for _ in $(seq 900); do [ -e "$0/done" ] && break; sleep 0.1; done`;
  const ended = run('scripts/with-postgres.sh', ['bash', '-c', hold, home], {});
  try {
    const read = () =>
      readFileSync(`${home}/cluster`, 'utf8')
        .match(/^(\S+) (\S+)\n/)
        .slice(1);
    const [url, control] = await vi.waitFor(read, PATIENCE);
    await work(url, (...args) => execFileSync(control, args, { stdio: 'ignore' }));
  } finally {
    write('done', '');
    await ended;
  }
}

describe.skipIf(!process.env.HOOKGATE_TEST_PG_CTL)('two replicas on one PostgreSQL', () => {
  it('give one feed, and lose nothing when the database, and one of them, restart', () =>
    withCluster(async (url, control) => {
      const person = newPerson();
      const flags = ['--database', url];
      const token = bearer(await newToken(person, 'admin', ...flags));
      const replicas = await Promise.all([serve(person, flags), serve(person, flags)]);
      const stream = await openStream(`${replicas[0].url}/v1/decisions/stream`, token);
      const sent = [];
      const burst = () =>
        Promise.all(
          Array.from({ length: 40 }, async (_, at) => {
            const command = `echo ${sent.length}`;
            sent.push(command);
            expect((await replicas[at % 2].hook(person.payload(command), token)).json).toEqual({});
          }),
        );

      await burst();
      control('stop', '--mode', 'immediate');
      await burst();
      const readiness = async () => (await replicas[0].get('/readyz')).json;
      await vi.waitFor(
        async () => expect(await readiness()).toMatchObject({ status: 'ready', database: 'down' }),
        PATIENCE,
      );
      expect((await replicas[0].upload([recordOf()], token)).status).toBe(503);
      expect(await replicas[1].stop()).toBe(0);
      control('start');
      replicas[1] = await serve(person, flags);
      await burst();

      await vi.waitFor(
        () => expect(summaries(stream.events.map(({ record }) => record))).toEqual(sent.sort()),
        PATIENCE,
      );
      expect(summaries(await replicas[1].decisions('limit=1000', token))).toEqual(sent);
    }));
});
