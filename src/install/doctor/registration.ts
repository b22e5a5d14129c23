// Examines one settings file that registers the gate: whether its hook runs, and what it does with two test commands.
import { existsSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, resolve } from 'node:path';
import { onlyObserves } from '../../settings/command-line.js';
import { type Registration, registrationsIn } from '../../settings/hooks.js';
import { staged } from '../../settings/machine.js';
import type { Obstacle, SettingsSource } from '../../settings/sources.js';
import type { Client, Diagnosis, HookTarget, Machine } from '../../settings/types.js';
import { attempt } from '../../support/disk.js';
import { packagePath } from '../../support/package-root.js';
import { isLoopback } from '../call.js';
import { installedEntry } from '../program.js';
import { HARMFUL, HARMLESS, probe } from './probe.js';

/** An `observing` gate works and records, and is set to stop nothing. */
export type Protection = 'protected' | 'observing' | 'unprotected';

/** One settings file that registers the gate. */
export interface Examined {
  state: Protection;
  checks: Diagnosis[];
  /** What keeps it from protecting. That matters less when another file does. */
  lack?: Obstacle;
}

export interface Examination {
  client: Client;
  machine: Machine;
  /** Whether to try a hook that a repository chose. */
  probeProject?: boolean;
  /** Whether to leave the client's own program unstarted, and so its version unknown. */
  skipVersions?: boolean;
  /** Whether this machine's policy says `enforcement: observe`. */
  policyObserves: boolean;
  isPaused: boolean;
}

function reinstall({ name }: Client, { scope }: SettingsSource): string {
  return scope === 'plugin' ? 'Install the plugin again.' : `Run: hookgate install --host ${name} --scope ${scope}`;
}

/** With the variables filled in that the client, or its shell, would fill in. */
function resolved(call: HookTarget, source: SettingsSource, machine: Machine): HookTarget {
  if (!('argv' in call)) return call;
  const folders = {
    CLAUDE_PROJECT_DIR: machine.project,
    CLAUDE_PLUGIN_ROOT: dirname(dirname(source.path)),
    HOME: machine.home,
  };
  const variable = call.shell
    ? /\$\{?(CLAUDE_PROJECT_DIR|CLAUDE_PLUGIN_ROOT|HOME)\b\}?|^~(?=\/)/g
    : /\$\{(CLAUDE_PROJECT_DIR|CLAUDE_PLUGIN_ROOT)\}/g;
  const [program = '', ...args] = call.argv.map((word) =>
    word.replace(variable, (_, name: keyof typeof folders = 'HOME') => folders[name]),
  );
  return { argv: [source.scope === 'managed' && isAbsolute(program) ? staged(machine, program) : program, ...args] };
}

/** A cloned repository can name any program or server, and doctor must not run it or send it the person's token. */
function isKnown(call: HookTarget, machine: Machine): boolean {
  if (!('argv' in call)) return isOwnServer(call);
  const real = (word: string): string | undefined => attempt(() => realpathSync(resolve(machine.project, word)));
  const entries = [
    [packagePath('bin', 'hookgate-hook')],
    [process.execPath, packagePath('dist', 'hook.cjs')],
    installedEntry(machine, 'user'),
  ];
  const entry = entries.find((words) =>
    words.every((word, at) => real(word) && real(word) === real(call.argv[at] ?? '')),
  );
  // A bare name would be looked up on PATH, and a further argument could name a server.
  const rest = call.argv.slice(entry?.length).filter((word) => word !== '--observe');
  return entry !== undefined && /[\\/]/.test(call.argv[0] ?? '') && rest.length <= 1;
}

const isOwnServer = (call: HookTarget): boolean =>
  'url' in call && attempt(() => isLoopback(new URL(call.url))) === true;

function isMissing(call: HookTarget): boolean {
  return 'argv' in call && isAbsolute(call.argv[0] ?? '') && !existsSync(call.argv[0] ?? '');
}

const coversAll = ({ matchers }: Client, { event, matcher, entry }: Registration): boolean =>
  [undefined, '', '*', '.*', matchers?.[event]].some((all) => all === matcher) && !entry.if && !entry.async;

function gaps(client: Client, source: SettingsSource, hooks: Registration[]): Diagnosis[] {
  const { guard, follow } = client.events;
  const missing = [...guard, ...follow].filter(
    (event) => !hooks.some((hook) => hook.event === event && coversAll(client, hook)),
  );
  const repeats = hooks.filter((hook) => hook.event === guard[0] && coversAll(client, hook)).length;
  const [key, value] = client.failClosed ?? [];
  const open = hooks.filter(
    ({ event, entry, call }) => key && !onlyObserves(call) && guard.includes(event) && entry[key] !== value,
  );
  return [
    repeats > 1 && `it is registered ${repeats} times in ${source.path}, so calls may be judged and logged twice`,
    missing.length > 0 && `it is not registered for all of ${missing.join(', ')}`,
    open.length > 0 && `it lacks "${key}", so a hook that fails lets the action through`,
  ].flatMap((message): Diagnosis[] => (message ? [{ status: 'warn', message, fix: reinstall(client, source) }] : []));
}

const placeOf = ({ scope, path }: SettingsSource): string => `the ${scope} hook in ${path}`;

function lacking(source: SettingsSource, message: string, fix: string): Examined {
  return { state: 'unprotected', checks: [], lack: { message: `${placeOf(source)} ${message}`, fix } };
}

/** A hook that refuses everything stops the harmful command too, so it is also given a harmless one. */
async function tryHook(registered: HookTarget, source: SettingsSource, examination: Examination): Promise<Examined> {
  const { client, machine, policyObserves, isPaused } = examination;
  const place = placeOf(source);
  const broken = (message: string, fix: string): Examined => ({
    state: 'unprotected',
    checks: [{ status: 'fail', message: `${place} ${message}`, fix }],
  });
  const observing = (fix: string): Examined => ({
    state: 'observing',
    checks: [{ status: 'warn', message: `${place} works, and only observes: it stops nothing`, fix }],
  });
  // An observer passes everything, even when it is broken. Without its flag, it shows what it would have done.
  const call = 'argv' in registered ? { argv: registered.argv.filter((word) => word !== '--observe') } : registered;
  const isRemote = 'url' in call || call.argv.includes('--server');
  const [harmful, harmless] = await Promise.all([HARMFUL, HARMLESS].map((text) => probe(client, call, machine, text)));

  const failure = [harmful, harmless].find((result) => result?.outcome === 'failed');
  if (failure) {
    const mend = `Mend that cause. If files have moved, ${reinstall(client, source).replace(/^./, (first) => first.toLowerCase())}`;
    const again = onlyObserves(registered) ? `${mend} --observe` : mend;
    return broken(
      `cannot decide: ${failure.cause}`,
      isRemote ? 'Check that the server is up, and that your token is right.' : again,
    );
  }
  if (harmless?.outcome === 'denied') {
    const fix = harmless.reason.includes('gate.no-bundle')
      ? 'Run: hookgate bundle sync'
      : `Find the rule's layer with: hookgate check ${HARMLESS}`;
    const verb = onlyObserves(registered) ? 'would refuse' : 'refuses';
    return broken(`${verb} even the harmless command "${HARMLESS}": ${harmless.reason}`, fix);
  }
  const isPolicyObserving = policyObserves && harmful?.outcome === 'passed' && (!isRemote || isOwnServer(call));
  if (harmful?.outcome === 'passed' && !isPolicyObserving && !(isRemote && onlyObserves(registered))) {
    if (isPaused && !isRemote)
      return lacking(source, 'is paused, so it let a harmful command through', 'Run: hookgate resume');
    const fix = `Find the layer that allows it with: hookgate check '${HARMFUL}'`;
    return lacking(source, 'let through a command that deletes the home folder', fix);
  }
  if (onlyObserves(registered)) return observing(`To end the trial, leave out --observe. ${reinstall(client, source)}`);
  if (isPolicyObserving) return observing('To enforce, set "enforcement: enforce" in the policy.');
  return {
    state: 'protected',
    checks: [{ status: 'ok', message: `${place} stopped a test command, and passed a harmless one` }],
  };
}

export async function examineSource(
  source: SettingsSource,
  obstacle: Obstacle | undefined,
  examination: Examination,
): Promise<Examined> {
  const { client, machine, probeProject } = examination;
  if (obstacle) return lacking(source, `does not run: ${obstacle.message}`, obstacle.fix);

  const hooks = registrationsIn(source.value);
  const [toolEvent] = client.events.guard;
  const main = hooks.find((hook) => hook.event === toolEvent && coversAll(client, hook));
  if (!main) return lacking(source, `does not guard every ${toolEvent} event`, reinstall(client, source));

  const call = resolved(main.call, source, machine);
  const fromRepository = source.scope === 'project' || source.scope === 'local';
  if (fromRepository && !probeProject && !isKnown(call, machine) && !isMissing(call)) {
    return lacking(
      source,
      'names another program or server, so it was not tried',
      'If you trust that file, run: hookgate doctor --probe-project',
    );
  }

  const tried = await tryHook(call, source, examination);
  return tried.state === 'unprotected'
    ? tried
    : { ...tried, checks: [...tried.checks, ...gaps(client, source, hooks)] };
}
