import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { bearer, mockServer, newPerson, newToken, runHook, type Server, serve, verdictOf } from '../server/support.js';

const curl = spawnSync('sh', ['-c', 'command -v curl'], { encoding: 'utf8' }).stdout.trim();
if (!curl) console.warn('Skipping the forwarder, as there is no curl.');

describe.skipIf(!curl)('the forwarder', () => {
  const person = newPerson();
  let server: Server;
  let token: string;
  let flags: string[];
  beforeAll(async () => {
    token = await newToken(person, 'admin');
    server = await serve(person);
    flags = ['--server', `${server.url}/`, '--token-file', person.write('token', `\ufeff${token} \r\n`)];
  });

  it("gives a command hook's whole answer, and names the person", async () => {
    expect(await runHook(person, person.payload('ls'), flags)).toEqual({ status: 0, stdout: '{}\n', stderr: '' });
    const large = person.payload(`echo ${'é'.repeat(50_000)}; rm -rf ~`);
    const { status, stdout, stderr } = await runHook(person, large, ['claude-code', ...flags]);
    expect([status, verdictOf(JSON.parse(stdout))]).toEqual([2, 'deny']);
    expect(stderr).toMatch(/filesystem\..*\n.*\n/);
    expect(await server.decisions('', bearer(token))).toMatchObject([{ user: 'dev' }, { user: 'dev' }]);
  });

  it('keeps the token off the command line', async () => {
    chmodSync(person.write('spy/curl', `#!/bin/sh\necho "$@" > "$HOME/arguments"\nexec ${curl} "$@"\n`), 0o755);
    const env = { ...person.env, PATH: join(person.home, 'spy'), HOOKGATE_TOKEN: token };
    expect((await runHook({ env }, person.payload('ls'), flags.slice(0, 2))).status).toBe(0);
    expect(readFileSync(join(person.home, 'arguments'), 'utf8')).not.toContain(token);
  });

  const answering = async (status, body) => [
    '--server',
    (await mockServer((response) => response.writeHead(status).end(body))).url,
  ];
  it.each([
    ['no token', () => flags.slice(0, 2), /no token/],
    ['a missing token file', () => [...flags.slice(0, 3), '/nowhere'], /token file/],
    ['a token that would add a header', () => [...flags.slice(0, 3), person.write('bad', 'a"\\nb')], /malformed/],
    ['no URL', () => ['--server'], /no value/],
    ['an error', () => answering(502, 'hookgate 0\n{}\n'), /HTTP error/],
    ['a sign-in page', () => answering(200, '<html>'), /not a hookgate server/],
    ['an empty answer', () => answering(200, ''), /not a hookgate server/],
    ['a redirect', () => answering(307, ''), /not a hookgate server/],
  ])('denies on %s', async (_, args, cause) => {
    const { status, stdout } = await runHook(person, person.payload('ls'), await args());
    expect([status, verdictOf(JSON.parse(stdout))]).toEqual([2, 'deny']);
    expect(stdout).toMatch(cause);
  });

  it('denies a call when the server is down, but lets a turn end', async () => {
    await server.stop();
    const down = { status: 2, stderr: expect.stringContaining('cannot be reached') };
    expect(await runHook(person, person.payload('ls'), flags)).toMatchObject(down);
    expect(await runHook(person, '{"hook_event_name":"Stop"}', flags)).toMatchObject({ ...down, status: 0 });
  });
});
