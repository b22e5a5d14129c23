// Where the gate keeps its config, state and cache on each system.
import { posix, win32 } from 'node:path';
import { once, os } from '../../support/lazy.js';

/** The gate's folders on one machine, for one person, in that machine's own spelling. */
export interface Locations {
  /** `config.yaml` and `rules/`, which only an administrator can write. */
  managed: string;
  /** The person's own `config.yaml` and `rules/`. */
  user: string;
  /** What cannot be made again: the audit log, trust, grants and downloaded bundles. */
  state: string;
  /** Compiled layers. It may be deleted at any time. */
  cache: string;
}

export interface MachineFolders extends Locations {
  home: string;
}

/** Fixed for each system: an environment variable that moved it would lift the floor. */
export function managedFolder(platform: string = process.platform): string {
  if (platform === 'darwin') return '/Library/Application Support/hookgate';
  // Not ProgramData, where any account may create a folder.
  return platform === 'win32' ? 'C:\\Program Files\\hookgate\\etc' : '/etc/hookgate';
}

export function homeFolder(env: NodeJS.ProcessEnv, platform: string = process.platform): string {
  const home = platform === 'win32' ? env.USERPROFILE : env.HOME;
  return home && win32.isAbsolute(home) ? home : os().userInfo().homedir;
}

/** Follows the XDG base directories, on macOS too. As that specification says, a relative value is ignored. */
export function locations(
  env: NodeJS.ProcessEnv = process.env,
  { platform = process.platform, managed = managedFolder(platform) }: { platform?: string; managed?: string } = {},
): Locations {
  const windows = platform === 'win32';
  const { join, isAbsolute } = windows ? win32 : posix;
  const named = (variable: string): string | undefined => {
    const folder = env[variable];
    return folder && isAbsolute(folder) ? folder : undefined;
  };
  const home = once(() => homeFolder(env, platform));
  const place = (variable: string, usual: string, onWindows: () => string): string => {
    const base = named(variable);
    if (base) return join(base, 'hookgate');
    return windows ? onWindows() : join(home(), usual, 'hookgate');
  };
  const roaming = (): string => join(named('APPDATA') ?? join(home(), 'AppData', 'Roaming'), 'hookgate');
  const local = (): string => join(named('LOCALAPPDATA') ?? join(home(), 'AppData', 'Local'), 'hookgate');
  return {
    managed,
    user: place('XDG_CONFIG_HOME', '.config', roaming),
    state: place('XDG_STATE_HOME', '.local/state', () => join(local(), 'state')),
    cache: place('XDG_CACHE_HOME', '.cache', () => join(local(), 'cache')),
  };
}

export function machineFolders(env: NodeJS.ProcessEnv, managed?: string): MachineFolders {
  return Object.assign(locations(env, { managed }), { home: homeFolder(env) });
}
