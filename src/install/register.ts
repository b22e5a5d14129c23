// Finds a client's settings file for a scope, and puts the gate's hooks into it.
import { rmdirSync } from 'node:fs';
import { join } from 'node:path';
import { locations } from '../layers/find/locations.js';
import { ACCOUNT_HEADER } from '../server/access/account-secret.js';
import { addHooks, mayHoldGate, removeHooks, type SharedFile, unloadable, withDocument } from '../settings/change.js';
import { readIfThere } from '../settings/document.js';
import { PUBLIC } from '../settings/files.js';
import { registrationsIn, settingsIn } from '../settings/hooks.js';
import { onDisk } from '../settings/machine.js';
import { removeOwnFiles, stampOf, writeOwnFiles } from '../settings/own-files.js';
import { receiptPath } from '../settings/receipt.js';
import type { Change, Client, InstallScope, Json, Machine, Plan } from '../settings/types.js';
import { attempt, OWNER_ONLY } from '../support/disk.js';
import { UsageError } from '../support/errors.js';
import { planAccountSecret } from './account-secret.js';
import { type HookOptions, hooksFor } from './call.js';
import { programFolder } from './program.js';

export function joinPlans(plans: Partial<Plan>[]): Plan {
  return {
    changes: plans.flatMap((plan) => plan.changes ?? []),
    warnings: [...new Set(plans.flatMap((plan) => plan.warnings ?? []))],
    notes: [...new Set(plans.flatMap((plan) => plan.notes ?? []))],
  };
}

export function settingsFile(client: Client, machine: Machine, scope: InstallScope): SharedFile {
  const files = client.files(machine);
  const path = files[scope];
  if (!path) throw new UsageError(`${client.title} has no ${scope} scope; it has ${Object.keys(files).join(', ')}`);
  const managed = scope === 'managed';
  const receipts = join(managed ? programFolder(machine, scope) : locations(machine.env).state, 'receipts');
  return {
    path: onDisk(machine, scope, path),
    receipt: receiptPath(receipts, path),
    base: client.base?.(scope) ?? {},
    mode: managed ? PUBLIC : undefined,
  };
}

export function isRegistered(client: Client, machine: Machine, scope: InstallScope): boolean {
  if (!client.files(machine)[scope]) return false;
  const { path } = settingsFile(client, machine, scope);
  if (client.ownFiles) return stampOf(readIfThere(path)) !== undefined;
  return (
    mayHoldGate(path) && withDocument(path, (document) => registrationsIn(settingsIn(document?.text ?? '')).length > 0)
  );
}

/** The settings beside the hooks. Those of the managed scope are locks, which a trial leaves out. */
export function baseSettings(client: Client, { scope, observe }: HookOptions): Json {
  return client.base?.(observe && scope === 'managed' ? 'user' : scope) ?? {};
}

/** Merges the gate's hooks into the client's settings file of that scope. */
export function register(client: Client, machine: Machine, options: HookOptions): Plan {
  const file = settingsFile(client, machine, options.scope);
  const secret = planAccountSecret(machine, options, file.path);
  const hooks = hooksFor(client, machine, { ...options, accountSecret: secret.forSettings });
  const mode = JSON.stringify(hooks).includes(ACCOUNT_HEADER) ? OWNER_ONLY : file.mode;
  const ownFiles = client.ownFiles?.(options.scope, machine.platform);
  const changes = ownFiles
    ? writeOwnFiles(file.path, ownFiles, hooks, file.mode)
    : [addHooks({ ...file, mode, base: baseSettings(client, options) }, hooks)];
  const skipped = withDocument(file.path, (document) => unloadable(client, file.path, document));
  const nextStep = client.nextStep?.(options.scope);
  return {
    changes: [...secret.changes, ...changes],
    warnings: skipped ? [`${skipped}. To be protected, save it as plain JSON in UTF-8.`] : [],
    notes: nextStep ? [nextStep] : [],
  };
}

/** The next install would take an agent's folder, even an empty one that the last install made, for the agent. */
function leavingNoEmptyFolder(change: Change, folder: string): Change {
  const apply = (): void => {
    change.apply();
    attempt(() => rmdirSync(folder));
  };
  return change.verb === 'remove' ? { ...change, apply } : change;
}

export function unregister(client: Client, machine: Machine, scope: InstallScope): Change[] {
  const file = settingsFile(client, machine, scope);
  const ownFiles = client.ownFiles?.(scope, machine.platform);
  const changes = ownFiles ? removeOwnFiles(file.path, ownFiles) : [removeHooks(file)];
  return scope === 'user' ? changes.map((change) => leavingNoEmptyFolder(change, client.folder(machine))) : changes;
}
