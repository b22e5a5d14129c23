// Runs a program and waits for it. Loading `node:child_process` also loads Node's streams and network code, which
// costs a cold hook more than git itself does. So the hook calls the native function that `spawnSync` wraps.
import { childProcess } from '../support/lazy.js';
import { load } from '../support/self.js';

export interface SpawnRequest {
  env: NodeJS.ProcessEnv;
  input?: string | Buffer;
  keepsStderr: boolean;
  timeLimitMs: number;
  maxBytes: number;
}

export interface SpawnResult {
  status: number | null;
  /** Such as `ENOENT`. It is `ETIMEDOUT` or `ENOBUFS` when the program was killed at a limit. */
  errorCode?: string;
  stdout?: Buffer | null;
  stderr?: Buffer | null;
}

type Spawn = (program: string, args: string[], request: SpawnRequest) => SpawnResult;

export const spawnThroughModule: Spawn = (program, args, { env, input, keepsStderr, timeLimitMs, maxBytes }) => {
  const { status, error, stdout, stderr } = childProcess().spawnSync(program, args, {
    env,
    input,
    stdio: [input === undefined ? 'ignore' : 'pipe', 'pipe', keepsStderr ? 'pipe' : 'ignore'],
    timeout: timeLimitMs,
    killSignal: 'SIGKILL',
    maxBuffer: maxBytes,
    windowsHide: true,
  });
  return { status, errorCode: (error as NodeJS.ErrnoException | undefined)?.code, stdout, stderr };
};

interface NativeSpawn {
  spawn(options: object): { status: number | null; error?: number; output: (Buffer | null)[] | null };
}

const SIGKILL = 9;
const IGNORED = { type: 'ignore' };
const OUTPUT_PIPE = { type: 'pipe', readable: false, writable: true };

export const spawnNatively: Spawn = (program, args, { env, input, keepsStderr, timeLimitMs, maxBytes }) => {
  const envPairs = Object.entries(env).flatMap(([name, value]) => (value === undefined ? [] : `${name}=${value}`));
  // The native function would cut a text short at a NUL.
  if ([...args, ...envPairs].some((text) => text.includes('\0'))) return { status: null, errorCode: 'EINVAL' };
  const stdin =
    input === undefined ? IGNORED : { type: 'pipe', readable: true, writable: false, input: Buffer.from(input) };
  const binding = (process as unknown as { binding(name: string): NativeSpawn }).binding('spawn_sync');
  const { status, error, output } = binding.spawn({
    file: program,
    args: [program, ...args],
    envPairs,
    stdio: [stdin, OUTPUT_PIPE, keepsStderr ? OUTPUT_PIPE : IGNORED],
    timeout: timeLimitMs,
    killSignal: SIGKILL,
    maxBuffer: maxBytes,
    detached: false,
    windowsHide: true,
    windowsVerbatimArguments: false,
  });
  const errorCode = error ? (load('node:util') as typeof import('node:util')).getSystemErrorName(error) : undefined;
  return { status, errorCode, stdout: output?.[1], stderr: output?.[2] };
};

/** The native function is no public API, so only the hook uses it, and only where it has been tested. */
function isTestedHook(): boolean {
  const isHook = /[/]hook(?:-warm|-snapshot)?\.cjs$/.test(process.argv[1] ?? '');
  return isHook && process.platform !== 'win32' && /^v(?:20|22|24)\./.test(process.version);
}

export const spawnAndWait: Spawn = (...request) => (isTestedHook() ? spawnNatively : spawnThroughModule)(...request);
