import { childProcess } from '../support/lazy.js';
import { native } from '../support/paths.js';
import { shellQuoted } from '../support/quote.js';

/** For all the questions of one decision together. */
const TIME_LIMIT_MS = 2000;
const OUTPUT_LIMIT = 16 << 20;

const NO_SIDE_EFFECTS: [string, string][] = [
  ['core.fsmonitor', 'false'],
  ['core.hooksPath', '/dev/null'],
  ['core.quotePath', 'false'],
  ['log.showSignature', 'false'],
  ['diff.submodule', 'short'],
  // `git diff` locks and rewrites the index in spite of GIT_OPTIONAL_LOCKS.
  ['diff.autoRefreshIndex', 'false'],
];

export interface GitOutput {
  text: string;
  /** False when the output passed `maxBytes`. */
  complete: boolean;
}

export interface GitOptions {
  maxBytes?: number;
  /** Git will read the working tree, and would pass its files through the repository's filter programs. */
  readsFiles?: boolean;
}

export type RunGit = (root: string, args: string[], options?: GitOptions) => GitOutput | undefined;

/** Runs git so that it starts nothing that a repository configures, writes nothing, and reaches no remote. */
export function gitProcess(env: NodeJS.ProcessEnv): RunGit {
  let spentMs = 0;

  function spawn(root: string, args: string[], config: [string, string][], maxBytes: number): GitOutput | undefined {
    if (spentMs >= TIME_LIMIT_MS) return undefined;
    const started = Date.now();
    const result = childProcess().spawnSync('git', ['-C', native(root), '--no-pager', ...args], {
      env: {
        // A relative entry could find a `git` that the repository ships.
        PATH:
          process.platform === 'win32'
            ? env.PATH
            : env.PATH?.split(':')
                .filter((folder) => folder.startsWith('/'))
                .join(':'),
        HOME: env.HOME,
        XDG_CONFIG_HOME: env.XDG_CONFIG_HOME,
        NoDefaultCurrentDirectoryInExePath: '1',
        GIT_OPTIONAL_LOCKS: '0',
        GIT_NO_LAZY_FETCH: '1',
        GIT_ALLOW_PROTOCOL: 'none',
        GIT_CONFIG_PARAMETERS: config.map((pair) => pair.map(shellQuoted).join('=')).join(' '),
        LC_ALL: 'C',
      },
      stdio: ['ignore', 'pipe', 'ignore'],
      timeout: TIME_LIMIT_MS - spentMs,
      killSignal: 'SIGKILL',
      maxBuffer: maxBytes,
    });
    spentMs += Date.now() - started;
    const overflowed = (result.error as NodeJS.ErrnoException | undefined)?.code === 'ENOBUFS';
    // These exit 1 when they find nothing.
    const succeeded =
      result.status === 0 || (result.status === 1 && (args[0] === 'config' || args[0] === 'check-ignore'));
    return succeeded || overflowed
      ? { text: result.stdout.toString('utf8', 0, maxBytes), complete: !overflowed }
      : undefined;
  }

  return (root, args, { maxBytes = OUTPUT_LIMIT, readsFiles = false } = {}) => {
    if (!readsFiles) return spawn(root, args, NO_SIDE_EFFECTS, maxBytes);
    const filters = spawn(
      root,
      ['config', '-z', '--name-only', '--get-regexp', '^filter\\.'],
      NO_SIDE_EFFECTS,
      maxBytes,
    );
    if (!filters?.complete) return undefined;
    const switchedOff = filters.text
      .split('\0')
      .filter(Boolean)
      .map((key): [string, string] => [key, '']);
    return spawn(root, args, [...NO_SIDE_EFFECTS, ...switchedOff], maxBytes);
  };
}
