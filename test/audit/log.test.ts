import { appendFileSync, existsSync, mkdirSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { expect, it } from 'vitest';
import { appendRecord, auditFiles, auditFolder } from '../../src/audit/log.js';
import { lastCall, readAudit } from '../../src/audit/read.js';
import { scratchMachine } from '../support/machine.js';

const record = (id) => ({
  version: 1,
  id: String(id),
  time: '2030-01-01T00:00:00.000Z',
  verdict: 'pass',
  findings: [],
});
const ids = (state, cursor) => [...readAudit(state, cursor)].map(({ id }) => Number(id));
const range = (from, to) => Array.from({ length: to - from }, (_, index) => from + index);
const MCP = { tool: 'mcp__a__b', input: {} };

it('rotates, and keeps the newest files', () => {
  const { state } = scratchMachine();
  for (const id of range(10, 41)) appendRecord(state, record(id), { maxBytes: 400, files: 3 });
  expect(auditFiles(state)).toHaveLength(3);
  expect(ids(state)).toEqual(range(30, 41));
  expect(lastCall(state, ({ id }) => id < '33').id).toBe('32');
});

it('lets a reader stop anywhere and go on, across rotation', () => {
  const { state } = scratchMachine();
  let cursor = {};
  const read = [];
  for (const id of range(0, 40)) {
    appendRecord(state, record(id), { maxBytes: 300, files: 20 });
    if (id % 2 === 0) continue;
    const [next] = readAudit(state, cursor);
    read.push(Number(next.id));
    cursor = JSON.parse(JSON.stringify(cursor));
  }
  expect([...read, ...ids(state, cursor)]).toEqual(range(0, 40));
});

it('reads a log that was deleted and begun again from its start', () => {
  const { state } = scratchMachine();
  const cursor = {};
  appendRecord(state, record(1));
  ids(state, cursor);
  rmSync(auditFolder(state), { recursive: true });
  for (const id of [2, 3]) appendRecord(state, record(id));
  expect(ids(state, cursor)).toEqual([2, 3]);
});

it('loses only the record that a full disk cut short', () => {
  const { state } = scratchMachine();
  const cursor = {};
  appendRecord(state, record(1));
  appendFileSync(auditFiles(state)[0], JSON.stringify(record(2)).slice(0, 30));
  expect(ids(state, cursor)).toEqual([1]);
  appendRecord(state, record(3));
  expect(ids(state, cursor)).toEqual([3]);
});

it('refuses a record of a newer version', () => {
  const { state } = scratchMachine();
  appendRecord(state, { ...record(1), version: 2 });
  expect(() => ids(state)).toThrow('upgrade hookgate');
});

it("records a hook's decisions, and unreadable payloads, for the owner's eyes alone", async () => {
  const machine = scratchMachine({ user: { allowed_mcp_tools: [] } });
  await machine.hook(MCP);
  await machine.hook({ raw: '{"cut' });
  expect([...readAudit(machine.state)]).toMatchObject([
    { verdict: 'deny', user: 'dev', tool: 'mcp__a__b', revision: machine.policy().revision },
    { verdict: 'deny', findings: [{ rule: 'gate.failure' }] },
  ]);
  expect(statSync(auditFiles(machine.state)[0]).mode & 0o777).toBe(0o600);
  expect(statSync(machine.state).mode & 0o777).toBe(0o700);
});

it('can be switched off', async () => {
  const machine = scratchMachine({ user: { audit: false } });
  await machine.hook(MCP);
  await machine.hook({ raw: '' });
  expect(auditFiles(machine.state)).toEqual([]);
});

it.skipIf(!existsSync('/dev/full'))('gives the same answers on a full disk', async () => {
  const machine = scratchMachine({ user: { allowed_mcp_tools: ['a'] } });
  mkdirSync(auditFolder(machine.state), { recursive: true });
  symlinkSync('/dev/full', `${auditFolder(machine.state)}/audit-000001.jsonl`);
  expect(await machine.hook(MCP)).toEqual({ status: 0, stdout: '{}\n' });
  expect((await machine.hook({ ...MCP, tool: 'mcp__c__d' })).stdout).toContain('organisation.mcp-tool');
});
