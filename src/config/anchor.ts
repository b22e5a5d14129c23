// Makes the paths in a config absolute.
import { posix, resolve } from 'node:path';
import { attempt } from '../support/disk.js';
import { escapeGlob } from '../support/glob.js';
import { once, os } from '../support/lazy.js';
import { slashed } from '../support/paths.js';
import type { Endpoint } from '../types/policy.js';

const HOME = /^(?:~|\$HOME|\$\{HOME\})(?=\/|$)/;
/** For a policy that serves other people's machines. */
export const ANY_HOME = '{/home/*,/Users/*,/?/Users/*,/root}';

/** The home in the system's list of accounts, which no environment variable moves. */
export const accountHome = once((): string | undefined => attempt(() => slashed(os().userInfo().homedir)));

/**
 * As in `.gitignore`, a glob with no slash matches at any depth, and any other is relative to `root`.
 * `home` is itself a glob. What has no anchor here is left for the facts, which know the project and the home.
 */
export function anchorGlob(text: string, { root, home }: { root?: string; home?: string }): string {
  const windows = /^[A-Za-z]:[\\/]/.test(text) || /\\[\w.]/.test(text);
  const glob = (windows ? slashed(text.trim()).replaceAll('\\', '/') : text.trim()).replace(/(?<=.)\/+$/, '');
  if (HOME.test(glob)) return glob.replace(HOME, () => home ?? '~');
  if (glob.startsWith('/') || root === undefined) return glob;
  const anywhere = glob.includes('/') || glob === '.' ? '' : '**/';
  return posix.resolve(`${escapeGlob(slashed(root))}/${anywhere}${glob}`);
}

export function anchorFile(path: string, folder: string, home: string): string {
  return resolve(
    folder,
    path.replace(HOME, () => home),
  );
}

export function anchorEndpoint({ url, token, token_file, ca_file }: Endpoint, folder: string, home: string): Endpoint {
  const file = (path: string | undefined): string | undefined => path && anchorFile(path, folder, home);
  return { url, token, token_file: file(token_file), ca_file: file(ca_file) };
}
