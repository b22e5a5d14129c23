import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { get } from 'node:https';
import { join } from 'node:path';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { uidInTable } from '../../src/server/access/peer.js';
import { rateLimiter } from '../../src/server/access/rate-limit.js';
import {
  bearer,
  call,
  cli,
  newPerson,
  newToken,
  openStream,
  PATIENCE,
  type Server,
  serve,
  verdictOf,
} from './support.js';

describe('a server with tokens', () => {
  const person = newPerson();
  const tokens = {};
  let server: Server;
  beforeAll(async () => {
    for (const role of ['agent', 'auditor', 'admin']) tokens[role] = await newToken(person, role);
    server = await serve(person, ['--allowed-host', 'Gate.Example.com']);
  });

  it.each([
    ['GET', '/v1/decisions', [401, 403, 200, 200]],
    ['GET', '/v1/decisions/export', [401, 403, 200, 200]],
    ['GET', '/v1/decisions/none', [401, 403, 404, 404]],
    ['GET', '/v1/decisions/stream?after=x', [401, 403, 400, 400]],
    ['GET', '/feed?after=x', [401, 403, 400, 400]],
    ['GET', '/metrics', [401, 403, 200, 200]],
    ['GET', '/', [401, 403, 200, 200]],
    ['POST', '/try', [401, 403, 200, 200]],
    ['POST', '/v1/decisions', [401, 200, 403, 200]],
    ['GET', '/v1/bundle', [401, 404, 403, 404]],
    ['GET', '/v1/tokens', [401, 403, 403, 200]],
    ['POST', '/v1/tokens', [401, 403, 403, 400]],
    ['DELETE', '/v1/tokens/none', [401, 403, 403, 404]],
    ['GET', '/readyz', [200, 200, 200, 200]],
  ])('answers %s %s for nobody, an agent, an auditor and an admin', async (method, path, expected) => {
    const callers = [{}, ...Object.values(tokens).map(bearer)];
    const answers = await Promise.all(callers.map((headers) => call(server.url + path, { method, headers })));
    expect(answers.map(({ status }) => status)).toEqual(expected);
  });

  it('denies a hook with no token, a wrong one or the wrong role, with a 200', async () => {
    for (const [headers, cause] of [
      [{}, 'no token'],
      [{ cookie: `hookgate=${tokens.admin}` }, 'no token'],
      [bearer('guess'), 'unknown or revoked'],
      [bearer(tokens.auditor), 'needs agent'],
    ]) {
      const { status, json, text } = await server.hook(person.payload('ls'), headers);
      expect([status, verdictOf(json), text]).toEqual([200, 'deny', expect.stringContaining(cause)]);
    }
  });

  it("is blind even for its own account, and records the token's name", async () => {
    person.write('project/wipe.sh', 'rm -rf ~\n');
    const { text } = await server.hook(person.payload('bash wipe.sh'), bearer(tokens.agent));
    expect(text).not.toMatch(/filesystem\.|gate\.failure/);
    expect(await server.decisions('', bearer(tokens.auditor))).toMatchObject([{ user: 'agent one' }]);
  });

  it.each([
    [{ host: 'gate.example.com:8443' }, 200],
    [{ host: 'example.com' }, 403],
    [{ host: 'localhost.example.com' }, 403],
    [{ host: '127.0.0.1.example.com' }, 403],
    [{ origin: 'null' }, 403],
    [{ origin: 'http://127.0.0.1:1' }, 403],
    [{ 'sec-fetch-site': 'cross-site', 'sec-fetch-dest': 'image' }, 403],
    [{ 'sec-fetch-site': 'cross-site', 'sec-fetch-dest': 'document' }, 200],
  ])('checks where a request comes from: %o', async (headers, status) => {
    expect((await server.get('/v1/decisions', { ...bearer(tokens.admin), ...headers })).status).toBe(status);
  });

  it.each(['//example.com', '/\\example.com', 'https://example.com', '/\t/example.com'])(
    'does not send a reader to %s after signing in',
    async (next) => {
      const { headers } = await server.post('/sign-in', String(new URLSearchParams({ token: tokens.auditor, next })));
      expect(headers).toMatchObject({ location: '/', 'set-cookie': [expect.stringContaining('HttpOnly')] });
    },
  );

  it('lets an admin make a token that works at once', async () => {
    const { json } = await server.post('/v1/tokens', '{"name":"ci","role":"agent"}', bearer(tokens.admin));
    expect((await server.hook(person.payload('ls'), bearer(json.token))).json).toEqual({});
    await call(`${server.url}/v1/tokens/${json.id}`, { method: 'DELETE', headers: bearer(tokens.admin) });
    expect((await server.hook(person.payload('ls'), bearer(json.token))).text).toContain('revoked');
  });

  it('ends the streams of a revoked token, and stays closed when the last one is revoked', async () => {
    const stream = await openStream(`${server.url}/v1/decisions/stream`, bearer(tokens.auditor));
    for (const role of Object.keys(tokens)) await cli(person, 'token', 'revoke', `${role} one`);
    await vi.waitFor(async () => expect((await server.get('/', bearer(tokens.admin))).status).toBe(401), PATIENCE);
    await vi.waitFor(() => expect(stream.ended).toBe(true), PATIENCE);
    expect((await server.get('/v1/decisions')).status).toBe(401);
    const { stdout } = await cli(person, 'token', 'list');
    expect(stdout.match(/revoked/g)).toHaveLength(4);
    expect(stdout).not.toContain('hookgate_');
  });
});

describe('starting', () => {
  it.each([
    [['--host', '0.0.0.0'], /exited with 2: .*needs tokens/],
    [['--host', ''], /--host is empty/],
    [['--port', 'eighty'], /exited with 2: .*whole number/],
    [['--tls-cert', 'a.pem'], /go together/],
    [['--database', 'mysql://a/b'], /a file or a postgres/],
    [['--webhook', 'secret-path'], /--webhook must be a URL/],
    [['--bundle', 'package.json'], /cannot serve the bundle/],
  ])('refuses %j', async (flags, cause) => {
    await expect(serve(newPerson(), flags)).rejects.toThrow(cause);
  });

  it('refuses a policy folder with a mistake', async () => {
    const person = newPerson();
    person.write('policy/config.yaml', 'profil: strict\n');
    await expect(serve(person, ['--policy', join(person.home, 'policy')])).rejects.toThrow(/mistake.*config\.yaml/);
  });

  it.skipIf(spawnSync('openssl', ['version']).status !== 0)('offers TLS', async () => {
    const person = newPerson();
    const [cert, key] = ['cert.pem', 'key.pem'].map((name) => join(person.home, name));
    const request = 'req -x509 -newkey rsa:2048 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1';
    spawnSync('openssl', [...request.split(' '), '-out', cert, '-keyout', key]);
    const { url } = await serve(person, ['--tls-cert', cert, '--tls-key', key]);
    const [response] = await once(get(`${url}/healthz`, { ca: readFileSync(cert) }), 'response');
    expect(response.resume().statusCode).toBe(200);
  });
});

it('denies over the rate limit, with a 200, and lets nobody mint the first token', async () => {
  const person = newPerson();
  const server = await serve(person, ['--rate-limit', '2']);
  const answers = await Promise.all(Array.from({ length: 20 }, () => server.hook(person.payload('ls'))));
  expect(new Set(answers.map(({ status, json }) => `${status} ${verdictOf(json)}`))).toEqual(
    new Set(['200 pass', '200 deny']),
  );
  expect(answers.map(({ text }) => text).join()).toContain('rate limit');
  expect((await server.post('/v1/tokens', '{"name":"me","role":"admin"}')).status).toBe(403);
});

it('refills the allowance of each client by itself', () => {
  let now = 0;
  const allow = rateLimiter(2, () => now);
  expect(['a', 'a', 'a', 'b'].map(allow)).toEqual([true, true, false, true]);
  now = 500;
  expect(['a', 'a'].map(allow)).toEqual([true, false]);
});

it("reads the owner of the peer's socket, and not of ours or of a closed one", () => {
  const ends = { localAddress: '127.0.0.1', localPort: 0x1000, remoteAddress: '127.0.0.1', remotePort: 0x2000 };
  const row = (from, to, uid, inode) =>
    `   0: ${from} ${to} 01 00000000:00000000 00:00000000 00000000  ${uid}   0 ${inode} 1\n`;
  const [ours, theirs] = ['0100007F:1000', '0100007F:2000'];
  expect(uidInTable(row(ours, theirs, 1, 7) + row(theirs, ours, 2, 8), ends)).toBe(2);
  expect(uidInTable(row(theirs, ours, 0, 0), ends)).toBeUndefined();
  expect(uidInTable(row(theirs, ours, 1, 8), { ...ends, remoteAddress: '127.0.0.2' })).toBeUndefined();
});
