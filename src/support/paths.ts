// Paths in the gate's one spelling, with forward slashes and from the root, and the way to and from Windows' own.
import { posix } from 'node:path';

/** `C:\`, also behind the prefix for long paths, and as this machine's own share `\\localhost\C$`. */
const DRIVE = /^(?:[\\/]{2}[?.][\\/])?([a-z]):(?:[\\/]|$)|^\\\\(?:localhost|127\.0\.0\.1)\\([a-z])\$(?:\\|$)/i;
/** A share is `\\server\share`, or `\\?\UNC\server\share`. */
const SHARE_PREFIX = /^\\\\(?:[?.]\\UNC\\)?(?=[^\\/?.][^\\/]*[\\/][^\\/])/i;

/** `C:\Users\dev` becomes `/c/Users/dev`, as in Git Bash, and `\\server\share` becomes `/unc/server/share`. */
export function slashed(path: string): string {
  const drive = DRIVE.exec(path);
  if (drive) return `/${(drive[1] ?? drive[2])?.toLowerCase()}/${path.slice(drive[0].length).replaceAll('\\', '/')}`;
  return path.startsWith('\\\\') && SHARE_PREFIX.test(path)
    ? path.replace(SHARE_PREFIX, '/unc/').replaceAll('\\', '/')
    : path;
}

/** A path as Windows itself would read it, where a backslash always parts names. `cwd` is already `slashed`. */
export function slashedOnWindows(written: string, cwd: string): string {
  const root = /^\/(?:[a-z]|unc\/[^/]+\/[^/]+)(?=\/|$)/.exec(cwd)?.[0] ?? '';
  const path = slashed(written.startsWith('//') ? written.replaceAll('/', '\\') : written)
    // `\Users` starts at the current drive, and `C:notes.txt` in that drive's current folder.
    .replace(/^\\/, () => `${root}/`)
    .replace(/^([a-z]):/i, (_, drive) => (root === `/${drive.toLowerCase()}` ? '' : `/${drive.toLowerCase()}/`))
    .replace(/^\/(?:mnt|cygdrive)(?=\/[a-z](?:\/|$))/, '');
  // Windows drops the dots and spaces that end a name, and `::$DATA` is a file's ordinary content.
  const plainName = (name: string): string => /^.*[^. ]/s.exec(name)?.[0] ?? name;
  return path
    .replace(/::\$data$/i, '')
    .split(/[\\/]/)
    .map(plainName)
    .join('/');
}

/** Whether an agent wrote this absolute path on Windows. */
export const isWindowsPath = (path: string): boolean => slashed(path) !== path;

/** A tool's path made absolute by its spelling alone. Both are as the agent wrote them. */
export function resolveSpelling(cwd: string, path: string): string {
  const folder = slashed(cwd);
  return posix.resolve(folder, isWindowsPath(cwd) ? slashedOnWindows(path, folder) : slashed(path));
}

const withDriveOrShare = (path: string): string =>
  path.replace(/^\/([a-z])(?:\/|$)/, '$1:/').replace(/^\/unc(?=\/)/, '/');

/** The spelling that this machine's own calls take. */
export function native(path: string): string {
  return process.platform === 'win32' ? withDriveOrShare(path) : path;
}

/** The spelling that a person on Windows knows. A path that is on no drive or share, such as `/tmp`, stays as it is. */
export function windowsSpelling(path: string): string {
  const rooted = withDriveOrShare(path);
  return rooted === path ? path : rooted.replace(/^[a-z]/, (drive) => drive.toUpperCase()).replaceAll('/', '\\');
}

/** Whether `path` is `folder` or lies below it. Both are absolute and normalised. */
export function isWithin(path: string, folder: string): boolean {
  return folder === '/' || (path.startsWith(folder) && (path.length === folder.length || path[folder.length] === '/'));
}

export function childPath(folder: string, name: string): string {
  return folder === '/' ? `/${name}` : `${folder}/${name}`;
}

export function parentPath(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), 1));
}

export function lastName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}
