// The first process in the private namespaces. It lays out the network and the staged files, and runs the client.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { pipeline } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';

const { root, mock, server, argv, env } = JSON.parse(process.argv[2]);

execFileSync('ip', ['link', 'set', 'lo', 'up']);
for (const folder of ['/etc', '/opt']) {
  if (!existsSync(root + folder)) continue;
  execFileSync('mount', ['-t', 'overlay', 'overlay', '-o', `lowerdir=${root}${folder}:${folder}`, folder]);
}

// The mock lives in the test's own process. A socket file is the one way out of this network.
const relay = createServer((client) => pipeline(client, connect(mock.socket), client, () => {}));
await once(relay.listen(mock.port, '127.0.0.1'), 'listening');

if (server) {
  const child = spawn(server.argv[0], server.argv.slice(1), { env: server.env, stdio: ['ignore', 2, 2] });
  while (!(await fetch(server.ready).catch(() => {}))?.ok) {
    if (child.exitCode !== null) throw new Error('the server ended before it was ready');
    await sleep(50);
  }
}

const [status] = await once(spawn(argv[0], argv.slice(1), { env, stdio: 'inherit' }), 'exit');
// The kernel ends whatever else is left in the namespace.
process.exit(status ?? 1);
