// The server's side of `bin/resident.bash`. Bash reads a socket byte by byte, so this is not HTTP. Each field ends in NUL:
//
//   hook    knock, its process id
//   server  proof
//   hook    host, payload, NAME=value..., "."
//   server  exit code, stdout, stderr; or it hangs up, and the hook decides by itself
//
// Both secrets die with the process, so whoever takes the port afterwards hears a knock that opens nothing.
import { timingSafeEqual } from 'node:crypto';
import { createServer, type Server, type Socket } from 'node:net';
import { attempt } from '../../support/disk.js';
import type { Answer } from '../../types/host.js';
import type { DecideJob } from '../decide/job.js';
import { DEADLINE_SECONDS } from '../decide/thread.js';
import type { ResidentAddress } from './endpoint.js';

const MAX_BYTES = 1 << 17;
const SILENCE_MS = DEADLINE_SECONDS * 1000;
/** A little under the hook's own wait. */
const ANSWER_MS = 2800;

export type Ask = (job: DecideJob) => Promise<Answer | undefined>;

function jobOf([host = '', text = '', ...variables]: string[]): DecideJob {
  const pairs = variables.map((pair) => [pair.slice(0, pair.indexOf('=')), pair.slice(pair.indexOf('=') + 1)]);
  // The hook sends an unset variable as an empty one, but an empty value of a git setting is meant.
  const env = Object.fromEntries(pairs.filter(([name, value]) => value !== '' || name?.startsWith('GIT_CONFIG_')));
  return { kind: 'resident', host, text, env, expires: Date.now() + ANSWER_MS };
}

/** `fit` says whether this server may still decide. */
export function createListener(
  { knock, proof }: Pick<ResidentAddress, 'knock' | 'proof'>,
  ask: Ask,
  fit: () => boolean,
): Server {
  const expected = Buffer.from(knock);

  function isKnock(text = ''): boolean {
    const heard = Buffer.from(text);
    // Once the port is given up, its new holder could pass a knock on through a connection opened before.
    return server.listening && heard.length === expected.length && timingSafeEqual(heard, expected);
  }

  async function answer(socket: Socket, fields: string[]): Promise<void> {
    const given = await ask(jobOf(fields)).catch(() => undefined);
    if (!given) return void socket.destroy();
    socket.end(`${given.exitCode}\0${JSON.stringify(given.body)}\0${given.stderr.replaceAll('\0', '')}\0`);
  }

  const server = createServer({ noDelay: true }, (socket) => {
    let received = Buffer.alloc(0);
    let hookPid = 0;
    socket.on('error', () => socket.destroy());
    socket.setTimeout(SILENCE_MS, () => {
      // The hook still waits for the end of its input, with no timer of its own. This makes it deny.
      if (hookPid > 1) attempt(() => process.kill(hookPid, 'SIGUSR1'));
      socket.destroy();
    });
    socket.on('data', (chunk) => {
      received = Buffer.concat([received, chunk]);
      if (received.length > MAX_BYTES) return void socket.destroy();
      const fields = received.toString().split('\0');
      if (hookPid === 0) {
        if (fields.length < 3) return;
        if (!isKnock(fields[0])) return void socket.destroy();
        hookPid = Number(fields[1]);
        received = Buffer.alloc(0);
        socket.write(`${proof}\0`);
        // Checked while the hook sends its payload, so that it costs no time.
        return void (fit() || socket.destroy());
      }
      // Bash writes in pieces, and holds each back until the last is acknowledged. A space carries that at once.
      if (fields.length < 4 || fields.at(-2) !== '.' || fields.at(-1) !== '') return void socket.write(' ');
      void answer(socket, fields.slice(0, -2));
      socket.setTimeout(0).removeAllListeners('data');
    });
  });
  return server;
}
