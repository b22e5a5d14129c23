// Plans an install or an uninstall. A plan is a list of changes, and making it changes nothing.
import { existsSync } from 'node:fs';
import { join, sep } from 'node:path';
import { claudeCode } from '../hosts/claude-code/client.js';
import type { Client, InstallScope, Json, Machine, Plan } from '../settings/types.js';
import { attempt } from '../support/disk.js';
import { UsageError } from '../support/errors.js';
import { packagePath } from '../support/package-root.js';
import { type HookOptions, hooksFor, isDependency, isLoopback, isPortable, serverUrl } from './call.js';
import { CLIENTS, clientsOn } from './clients.js';
import { type DropInOptions, dropIn } from './managed/drop-in.js';
import { installManaged, uninstallManaged } from './managed/index.js';
import { installCopy, removeCopy, runningCopy } from './personal.js';
import { programFolder } from './program.js';
import { baseSettings, joinPlans, register, settingsFile, unregister } from './register.js';
import { installResident, removeResident, renewResident } from './resident.js';
import { earlierChoices } from './upgrade.js';

export interface InstallOptions extends HookOptions, DropInOptions {
  resident?: boolean;
  /** An agent that has the gate already keeps the options that it was installed with. */
  upgrade?: boolean;
}

export const clientsWith = (scope: InstallScope, machine: Machine, clients = CLIENTS): Client[] =>
  clients.filter((client) => client.files(machine)[scope]);

export const installedClients = (scope: InstallScope, machine: Machine): Client[] =>
  clientsWith(scope, machine).filter((client) => earlierChoices(client, machine, scope));

/**
 * The agents to install for when none is named. A staged install is for other machines, and an administrator's PATH
 * and home say little of what people use, so the managed scope always covers Claude Code.
 */
export function defaultClients(scope: InstallScope, machine: Machine): Client[] {
  const present = machine.root ? [] : clientsWith(scope, machine, clientsOn(machine));
  const found = [...new Set([...present, ...installedClients(scope, machine)])];
  return found.length > 0 && scope !== 'managed' ? found : [...new Set([claudeCode, ...found])];
}

/** What an install writes into a client's empty settings. Printing makes no copy, so a person's hooks name this one. */
export function settingsFor(client: Client, machine: Machine, options: InstallOptions): Json {
  if (client.ownFiles)
    throw new UsageError(`${client.title} takes no settings to print, as its hook is a plugin or a script`);
  // It throws for a scope that the client lacks.
  settingsFile(client, machine, options.scope);
  const base = baseSettings(client, options);
  const link = runningCopy() !== 'personal';
  const hooks = hooksFor(client, machine, { ...options, link });
  return client === claudeCode && options.scope === 'managed' ? dropIn(hooks, options) : { ...base, hooks };
}

/** Whether the hooks run this very checkout or package, and no copy of it. */
export const runsInPlace = (machine: Machine, { scope, link }: InstallOptions): boolean =>
  scope !== 'managed' && (link === true || (scope !== 'user' && isDependency(machine)));

function placeAdvice(clients: Client[], machine: Machine, { scope, link }: InstallOptions): Plan {
  const plan: Plan = { changes: [], warnings: [], notes: [] };
  if (link && packagePath().includes(`${sep}_npx${sep}`)) {
    plan.warnings.push("This copy is in npx's cache. Once that is cleared every call is refused: leave out --link.");
  } else if (link && !isDependency(machine)) {
    plan.notes.push(`The hooks run ${packagePath()} itself, so calls are refused while it is rebuilt or missing.`);
  }
  if (scope !== 'user' && !existsSync(join(machine.project, '.git'))) {
    plan.notes.push(
      `${machine.project} is not the top of a repository. The hooks apply to agents that are started there.`,
    );
  }
  if (scope === 'project' && !clients.every((client) => isPortable(client, machine, scope))) {
    const folder = link ? packagePath() : programFolder(machine, scope);
    plan.notes.push(
      `The hooks name ${folder}. If you commit them, a teammate with no hookgate there is refused every call.`,
    );
  }
  return plan;
}

function serverAdvice({ server, tokenFile }: InstallOptions): Partial<Plan> {
  const url = server ? serverUrl(server) : undefined;
  if (!url || isLoopback(url)) return {};
  return {
    warnings:
      url.protocol === 'http:'
        ? ['Prompts, commands and the token will cross the network unencrypted. Use https.']
        : [],
    notes: tokenFile ? [] : ["Set HOOKGATE_TOKEN in the agent's environment, or name a --token-file."],
  };
}

/** A staged install names a file of the machine that it will be on. */
function tokenAdvice({ tokenFile, observe }: InstallOptions, { root }: Machine): Partial<Plan> {
  if (!tokenFile || root || existsSync(tokenFile)) return {};
  const effect = observe ? 'records nothing' : 'refuses every call';
  return { warnings: [`${tokenFile} does not exist. Until you save the token there, the hook ${effect}.`] };
}

function trialAdvice({ observe, server }: InstallOptions): Partial<Plan> {
  if (!observe) return {};
  const notes = [
    'The hooks only watch: nothing is stopped, whatever the policy says, until you install without --observe.',
  ];
  if (server) notes.push('Set "enforcement: observe" on the server too, or its log will show these calls as stopped.');
  return { notes };
}

function endOfTrialAdvice(client: Client, machine: Machine, { observe, scope }: InstallOptions): Partial<Plan> {
  const wasTrial = !observe && attempt(() => earlierChoices(client, machine, scope))?.observe;
  return wasTrial ? { notes: ['This ends the trial: the hooks no longer only watch.'] } : {};
}

/** The program comes first: a hook that points at nothing refuses every prompt. */
function installPersonal(chosen: Map<Client, InstallOptions>, machine: Machine, options: InstallOptions): Plan {
  if (runningCopy() === 'managed') {
    throw new UsageError(
      'an administrator may remove this copy and its Node, so it installs only with --scope managed',
    );
  }
  if (options.link && runningCopy()) throw new UsageError('--link is for a checkout, and this is an installed copy');
  const clients = [...chosen.keys()];
  const link = runsInPlace(machine, options);
  const files = clients.map((client) => settingsFile(client, machine, options.scope).path);
  const program = join(link ? packagePath() : programFolder(machine, options.scope), 'bin', 'hookgate');
  const resident = options.resident ? installResident(machine, program) : [];
  return joinPlans([
    link ? {} : installCopy(machine, files, options.node),
    ...[...chosen].map(([client, choices]) => register(client, machine, { ...choices, link })),
    placeAdvice(clients, machine, { ...options, link }),
    { changes: options.resident || link ? resident : renewResident(machine, program) },
  ]);
}

export function planInstall(clients: Client[], machine: Machine, options: InstallOptions): Plan {
  const { scope, node, upgrade } = options;
  const chosen = new Map(
    clients.map((client): [Client, InstallOptions] => {
      const earlier = upgrade && earlierChoices(client, machine, scope);
      return [client, earlier ? { scope, node, ...earlier } : options];
    }),
  );
  const plan = scope === 'managed' ? installManaged(chosen, machine, node) : installPersonal(chosen, machine, options);
  const advice = [...chosen].flatMap(([client, choices]) => [
    serverAdvice(choices),
    tokenAdvice(choices, machine),
    trialAdvice(choices),
    endOfTrialAdvice(client, machine, choices),
  ]);
  return joinPlans([plan, ...advice]);
}

/** `everything` also ends the resident server, which all of a person's agents share. */
export function planUninstall(clients: Client[], machine: Machine, scope: InstallScope, everything: boolean): Plan {
  if (scope === 'managed') return uninstallManaged(clients, machine);
  const files = clients.map((client) => settingsFile(client, machine, scope));
  const copy = removeCopy(
    machine,
    files.map(({ path }) => path),
  );
  const copyGoes = copy.changes?.some(({ verb }) => verb === 'remove');
  return joinPlans([
    { changes: clients.flatMap((client) => unregister(client, machine, scope)) },
    { changes: copyGoes || (everything && scope === 'user') ? removeResident(machine) : [] },
    copy,
  ]);
}
