import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { packagePath } from '../../src/support/package-root.js';

export interface Launched {
  url: string;
  child: ChildProcess;
  /** What it has written to stderr so far. */
  log(): string;
  /** Resolves to the exit code. */
  stop(signal?: NodeJS.Signals): Promise<number | null>;
}

/** Nothing of the real person's config or state is within reach of a process with this environment. */
export function scratchEnv(home: string): NodeJS.ProcessEnv {
  return { HOME: home, PATH: process.env.PATH, USER: 'dev' };
}

/** Starts `hookgate serve` on a free port, and resolves once it listens. */
export function launchServer(env: NodeJS.ProcessEnv, flags: string[] = [], root = packagePath()): Promise<Launched> {
  const child = spawn(process.execPath, [`${root}/bin/hookgate`, 'serve', '--port', '0', ...flags], { env });
  const ended = once(child, 'close');
  let log = '';
  child.stderr.on('data', (text) => {
    log += text;
  });
  const stop = async (signal: NodeJS.Signals = 'SIGTERM'): Promise<number | null> => {
    child.kill(signal);
    return (await ended)[0];
  };
  return new Promise((resolve, reject) => {
    child.stdout.once('data', (line) => resolve({ url: /http\S+/.exec(line)?.[0] ?? '', child, log: () => log, stop }));
    ended.then(([code]) => reject(new Error(`the server exited with ${code}: ${log}`)), reject);
  });
}
