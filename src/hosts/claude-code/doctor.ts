import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { onlyObserves } from '../../settings/command-line.js';
import { registrationsIn } from '../../settings/hooks.js';
import { staged } from '../../settings/machine.js';
import {
  type ClientSettings,
  loaded,
  managedOnly,
  type Obstacle,
  ownSources,
  readSource,
  recordAt,
  type SettingsSource,
  switchedOff,
  variableSet,
} from '../../settings/sources.js';
import type { Diagnosis, Machine } from '../../settings/types.js';
import { attempt } from '../../support/disk.js';
import { matchesWildcard } from '../../support/wildcard.js';
import { claudeCode, managedSettingsPath } from './client.js';

const PROFILE = '/Library/Managed Preferences/com.anthropic.claudecode.plist';
const REGISTRY_KEY = 'HKLM\\SOFTWARE\\Policies\\ClaudeCode';

function managedFiles(machine: Machine): SettingsSource[] {
  const folder = staged(machine, managedSettingsPath(machine.platform, 'managed-settings.d'));
  const dropIns = (attempt(() => readdirSync(folder)) ?? []).filter((name) => /^[^.].*\.json$/.test(name)).sort();
  const paths = [join(folder, '..', 'managed-settings.json'), ...dropIns.map((name) => join(folder, name))];
  return paths.flatMap((path) => readSource(claudeCode, 'managed', path));
}

function devicePolicy(machine: Machine): SettingsSource[] {
  const output = (program: string, ...args: string[]): string =>
    execFileSync(program, args, { encoding: 'utf8', stdio: 'pipe' });
  const source = (path: string, read: () => string): SettingsSource[] => [
    { scope: 'managed', path, value: recordAt(attempt(() => JSON.parse(read()))) },
  ];
  if (machine.platform === 'win32') {
    return source(REGISTRY_KEY, () => output('reg', 'query', REGISTRY_KEY, '/v', 'Settings').replace(/^[^{]*/, ''));
  }
  const profile = staged(machine, PROFILE);
  return existsSync(profile)
    ? source(profile, () => output('/usr/bin/plutil', '-convert', 'json', '-o', '-', profile))
    : [];
}

/** Server-managed settings outrank a device policy, which outranks the files. Only the highest counts, unless it merges. */
function managedSources(machine: Machine, files: SettingsSource[]): SettingsSource[] {
  const cached = readSource(claudeCode, 'managed', join(claudeCode.folder(machine), 'remote-settings.json'));
  const higher = [...devicePolicy(machine), ...cached].filter(({ value }) => Object.keys(value).length > 0);
  const highest = higher.at(-1);
  if (!highest || highest.value.managedSourcesBehavior === 'merge') return [...files, ...higher];
  const ignored = {
    message: `the managed settings in ${highest.path} outrank it`,
    fix: 'Add the output of "hookgate install --scope managed --print" to them, or set "managedSourcesBehavior": "merge" there.',
  };
  return [...files, ...higher].map((source) => (source === highest ? source : { ...source, ignored }));
}

function plugins(machine: Machine, settings: SettingsSource[]): SettingsSource[] {
  const enabled = Object.assign({}, ...settings.map(({ value }) => value.enabledPlugins));
  const [list] = readSource(
    claudeCode,
    'plugin',
    join(claudeCode.folder(machine), 'plugins', 'installed_plugins.json'),
  );
  return Object.entries(recordAt(list?.value.plugins))
    .filter(([id]) => id.startsWith('hookgate@') && enabled[id] === true)
    .flatMap(([, copies]) => [copies].flat().slice(-1))
    .flatMap((copy) =>
      readSource(claudeCode, 'plugin', join(String(recordAt(copy).installPath), 'hooks', 'hooks.json')),
    );
}

function urlObstacle(source: SettingsSource, settings: SettingsSource[]): Obstacle | undefined {
  const lists = settings.filter(({ value }) => Array.isArray(value.allowedHttpHookUrls));
  const list = lists.find(({ scope }) => source.scope !== 'managed' || scope === 'managed');
  const patterns = lists.flatMap(({ value }) => value.allowedHttpHookUrls as unknown[]).map(String);
  const isRefused = registrationsIn(source.value).some(
    ({ call }) => 'url' in call && !patterns.some((pattern) => matchesWildcard(pattern, call.url)),
  );
  if (!list || !isRefused) return undefined;
  return {
    message: `allowedHttpHookUrls in ${list.path} lacks the server`,
    fix: 'Add its URL there, or install with --forward.',
  };
}

function obstacle(source: SettingsSource, settings: SettingsSource[], machine: Machine): Obstacle | undefined {
  const managed = settings.filter(({ scope }) => scope === 'managed');
  const deciding = (key: string, among: SettingsSource[]): SettingsSource | undefined => {
    const last = among.findLast(({ value }) => key in value);
    return last?.value[key] === true ? last : undefined;
  };
  const disabling = deciding('disableAllHooks', source.scope === 'managed' ? managed : settings);
  if (disabling) return switchedOff('"disableAllHooks"', disabling.path);
  if (source.scope !== 'managed') {
    const locking = deciding('allowManagedHooksOnly', managed);
    if (locking) return managedOnly('"allowManagedHooksOnly"', locking.path);
    const simple = variableSet(machine, 'CLAUDE_CODE_SIMPLE');
    if (simple) return simple;
  }
  return urlObstacle(source, settings);
}

function managedChecks(files: SettingsSource[], managed: SettingsSource[]): Diagnosis[] {
  const checks = files.flatMap(({ ignored, path }): Diagnosis[] =>
    ignored
      ? [{ status: 'fail', message: `Claude Code does not start while ${path} is malformed`, fix: ignored.fix }]
      : [],
  );
  // A trial leaves the lock out on purpose.
  const gated = managed.some(({ value }) => registrationsIn(value).some(({ call }) => !onlyObserves(call)));
  if (gated && !managed.some(({ value }) => value.allowManagedHooksOnly === true)) {
    checks.push({
      status: 'warn',
      message: "other hooks are on, so a repository's hook can rewrite a call after the gate has passed it",
      fix: 'Install again without --allow-other-hooks.',
    });
  }
  return checks;
}

export function claudeCodeSettings(machine: Machine): ClientSettings {
  const files = managedFiles(machine);
  const managed = managedSources(machine, files);
  const sources = [...ownSources(claudeCode, machine).filter(({ scope }) => scope !== 'managed'), ...managed];
  const settings = loaded(sources);
  return {
    sources: [...plugins(machine, settings), ...sources],
    obstacle: (source) => obstacle(source, settings, machine),
    checks: managedChecks(files, loaded(managed)),
  };
}
