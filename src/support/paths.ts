/** One spelling for every platform: `C:\Users\dev` becomes `/c/Users/dev`, as in Git Bash. */
export function slashed(path: string): string {
  const drive = /^(?:\\\\[?.]\\)?([A-Za-z]):(?:[\\/]|$)/.exec(path);
  if (!drive) return path;
  return `/${drive[1]?.toLowerCase()}/${path.slice(drive[0].length).replaceAll('\\', '/')}`;
}

/** The spelling that this machine's own calls take. */
export function native(path: string): string {
  return process.platform === 'win32' ? path.replace(/^\/([a-z])(?:\/|$)/, '$1:/') : path;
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
