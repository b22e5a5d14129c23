import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it, vi } from 'vitest';
import { appendRecord } from '../../src/audit/log.js';
import { uploadLog } from '../../src/server/upload/index.js';
import {
  bearer,
  cli,
  mockServer,
  newPerson,
  newToken,
  PATIENCE,
  recordOf,
  runHook,
  type Server,
  serve,
} from './support.js';

let server: Server;
let token: string;
beforeAll(async () => {
  const operator = newPerson();
  token = await newToken(operator, 'admin');
  server = await serve(operator);
});

const storedIds = async (machine) => {
  const { text } = await server.get(`/v1/decisions/export?machine=${machine}`, bearer(token));
  return text.match(/(?<="id":")\w+/g)?.sort() ?? [];
};

it('loses and doubles nothing across rotation, failures and lost receipts', async () => {
  const state = newPerson().home;
  const records = Array.from({ length: 1200 }, (_, at) =>
    recordOf({ machine: 'away', time: Date.now() - at * 600_000 }),
  );
  for (const record of records) appendRecord(state, record, { maxBytes: 100_000, files: 10 });
  const faults = ['down', 'sign-in page', 'none', 'receipt lost'];
  const link = await mockServer(async (response, { body }) => {
    const fault = faults.shift();
    if (fault === 'down') return response.writeHead(503).end();
    if (fault === 'sign-in page') return response.end('<html>');
    const { text } = await server.post('/v1/decisions', body, bearer(token));
    return fault === 'receipt lost' ? response.destroy() : response.end(text);
  });
  const upload = () => uploadLog(state, { url: link.url });

  for (const cause of [/503/, /no receipt/, /hang up/]) await expect(upload()).rejects.toThrow(cause);
  expect(await upload()).toEqual({ stored: 200, skipped: 500, rejected: 0, counted: 0 });
  expect(await upload()).toEqual({ stored: 0, skipped: 0, rejected: 0, counted: 0 });
  rmSync(join(state, 'upload.json'));
  expect(await upload()).toEqual({ stored: 0, skipped: 1200, rejected: 0, counted: 0 });
  expect(await storedIds('away')).toEqual(records.map(({ id }) => id).sort());
});

it('is started by the hook, in the background', async () => {
  const laptop = newPerson();
  expect(await cli(laptop, 'log', 'upload')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('audit.upload'),
  });
  const missing = { url: server.url, token_file: `${laptop.home}/missing` };
  laptop.write('.config/hookgate/config.yaml', JSON.stringify({ audit: { upload: missing } }));
  expect((await cli(laptop, 'report')).stderr).toMatch(/the token_file \S+missing cannot be read/);

  const upload = { url: server.url, token_file: laptop.write('token', `${token}\r\n`) };
  laptop.write('.config/hookgate/config.yaml', JSON.stringify({ audit: { upload } }));
  await runHook(laptop, laptop.payload('echo from afar'));
  await vi.waitFor(async () => expect(await server.decisions('q=afar', bearer(token))).toHaveLength(1), PATIENCE);
  expect((await cli(laptop, 'log', 'upload')).stdout).toContain('0 stored');
});
