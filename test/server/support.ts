import { spawn } from 'node:child_process';
import { generateKeyPairSync, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, realpathSync, writeFileSync } from 'node:fs';
import { createServer, request as httpRequest } from 'node:http';
import { dirname, join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import pg from 'pg';
import { afterAll } from 'vitest';
import { launchServer, scratchEnv } from '../../bench/server/launch.js';
import { payloadOf } from '../support/judge.js';

export const POSTGRES = process.env.HOOKGATE_TEST_POSTGRES;
export const PATIENCE = { timeout: 20_000, interval: 50 };

const cleanups = [];
export const atEnd = (cleanup) => cleanups.push(cleanup);
afterAll(async () => {
  for (const cleanup of cleanups.reverse()) await cleanup();
});

/** A person with an empty home and a project folder. */
export function newPerson() {
  const home = realpathSync(mkdtempSync(join(process.env.HOME, 'person-')));
  const cwd = join(home, 'project');
  mkdirSync(cwd);
  const write = (path, content) => {
    mkdirSync(dirname(join(home, path)), { recursive: true });
    writeFileSync(join(home, path), content);
    return join(home, path);
  };
  const payload = (event, more = {}) => JSON.stringify({ ...payloadOf(event, cwd), ...more });
  return { home, cwd, env: scratchEnv(home), write, payload };
}

/** A copy of the installation, as the plugin is: without node_modules. */
export function copyInstallation(folder, from = '.') {
  for (const part of ['bin', 'dist', 'wasm', 'schemas', 'package.json']) {
    cpSync(join(from, part), join(folder, part), {
      recursive: true,
      filter: (path) => !/dist.(plugin|types|library)$/.test(path),
    });
  }
  return folder;
}

export async function run(program, args, { input = '', ...options }) {
  const child = spawn(program, args, options);
  child.stdin.on('error', () => {});
  if (input !== null) child.stdin.end(input);
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'exit')]);
  child.stdin.destroy();
  return { status, stdout, stderr };
}

export const cli = ({ env, cwd }, ...args) => run(process.execPath, [resolve('bin/hookgate'), ...args], { env, cwd });

export const runHook = ({ env, cwd }, input, args = [], root = '.') =>
  run(resolve(root, 'bin/hookgate-hook'), args, { env, cwd, input });

export async function newToken(person, role, ...flags) {
  return (await cli(person, 'token', 'create', `${role} one`, '--role', role, ...flags)).stdout.trim();
}

export const bearer = (token) => ({ authorization: `Bearer ${token}` });

/** Unlike fetch, this sends any header, Host too. */
export async function call(url, { method = 'GET', headers = {}, body } = {}) {
  const [response] = await once(httpRequest(url, { method, headers, agent: false }).end(body), 'response');
  const received = await text(response);
  const json = response.headers['content-type']?.includes('application/json') ? JSON.parse(received) : undefined;
  return { status: response.statusCode, headers: response.headers, text: received, json };
}

export async function serve(person, flags = [], root = undefined) {
  const server = await launchServer(person.env, flags, root);
  atEnd(() => server.stop('SIGKILL'));
  const get = (path, headers) => call(server.url + path, { headers });
  const post = (path, body, headers) => call(server.url + path, { method: 'POST', body, headers });
  return {
    ...server,
    get,
    post,
    hook: (body, headers) => post('/v1/hooks/claude-code', body, headers),
    decisions: async (query = '', headers = {}) => (await get(`/v1/decisions?${query}`, headers)).json.decisions,
    upload: (records, headers) =>
      post('/v1/decisions', records.map((each) => JSON.stringify(each)).join('\n'), headers),
  };
}

export type Server = Awaited<ReturnType<typeof serve>>;

export const verdictOf = (body) => body.hookSpecificOutput?.permissionDecision ?? body.decision ?? 'pass';

/** A loopback server that keeps what it is sent. */
export async function mockServer(respond = (response) => response.end('{}')) {
  const requests = [];
  const server = createServer(async (request, response) => {
    requests.push({ path: request.url, headers: request.headers, body: await text(request) });
    respond(response, requests.at(-1));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  atEnd(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}`, requests };
}

/** Opens a stream of decisions. Its `events` grow as they arrive. */
export async function openStream(url, headers = {}) {
  const [response] = await once(httpRequest(url, { headers, agent: false }).end(), 'response');
  const stream = { events: [], ended: false, close: () => response.destroy() };
  let pending = '';
  response.setEncoding('utf8').on('error', () => {});
  response.on('close', () => Object.assign(stream, { ended: true }));
  response.on('data', (chunk) => {
    const blocks = (pending + chunk).split('\n\n');
    pending = blocks.pop();
    for (const block of blocks.filter((each) => /^data: /m.test(each))) {
      stream.events.push({ id: /^id: (.*)/m.exec(block)[1], record: JSON.parse(/^data: (.*)/m.exec(block)[1]) });
    }
  });
  atEnd(stream.close);
  return stream;
}

let serial = 0;

export function recordOf({ rule, time = Date.now(), ...fields } = {}) {
  const verdict = fields.verdict ?? (rule ? 'deny' : 'pass');
  const finding = { rule, verdict: fields.observed ?? verdict, layer: 'user', reason: 'A reason.', fragment: 'ls' };
  return {
    version: 1,
    id: `record${++serial}`,
    time: new Date(time).toISOString(),
    verdict,
    user: 'dev',
    machine: 'laptop',
    host: 'claude-code',
    event: 'tool',
    tool: 'Bash',
    summary: 'ls',
    findings: rule ? [finding] : [],
    revision: 'r1',
    durationMs: 1,
    ...fields,
  };
}

export const reportOf = (fields = {}) => ({
  version: 1,
  user: 'dev',
  machine: 'laptop',
  gate: '99.0.0',
  platform: 'linux',
  enabled: true,
  enforcement: 'enforce',
  bundles: [],
  agents: [{ name: 'claude-code', state: 'protected', problems: [], mcpServers: [] }],
  pauses: [],
  ...fields,
});

export const keyPair = () =>
  generateKeyPairSync('ed25519', {
    privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
    publicKeyEncoding: { type: 'spki', format: 'pem' },
  });

async function execute(statement) {
  const client = new pg.Client(POSTGRES);
  await client.connect();
  await client.query(statement).finally(() => client.end());
}

/** The URL of a new, empty schema on the test PostgreSQL. */
export async function newPostgres() {
  const schema = `test_${randomBytes(6).toString('hex')}`;
  await execute(`create schema ${schema}`);
  atEnd(() => execute(`drop schema ${schema} cascade`));
  const url = new URL(POSTGRES);
  url.searchParams.set('options', `-c search_path=${schema}`);
  return url.href;
}

/** The URL of a whole new database, which is slower to make than a schema. */
export async function newPostgresDatabase(encoding = 'UTF8') {
  const name = `test_${randomBytes(6).toString('hex')}`;
  await execute(`create database ${name} template template0 encoding '${encoding}'`);
  atEnd(() => execute(`drop database ${name} with (force)`));
  return new URL(`/${name}`, POSTGRES).href;
}

/** A port that was free a moment ago, for a program that must be told its own address. */
export async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}
