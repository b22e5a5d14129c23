// Loads the policy in force: finds the layers, merges them, and adds the person's grants.
import { attempt } from '../support/disk.js';
import { UsageError } from '../support/errors.js';
import { native } from '../support/paths.js';
import { watchedValues } from '../support/recent.js';
import { createWatch, type Watch } from '../support/watch.js';
import type { Policy } from '../types/policy.js';
import type { Workspace } from '../types/workspace.js';
import { blindWorkspace } from '../workspace/blind.js';
import { type MachineFolders, machineFolders } from './find/locations.js';
import { type LayerSource, projectSources, realFolder } from './find/sources.js';
import { assemblePolicy } from './merge/policy.js';
import { forFolder, withPersonalState } from './personal.js';
import { stackLayers } from './stack.js';

export interface PolicyRequest {
  cwd: string;
  /** When it is blind, nothing under `cwd` is read. */
  workspace: Workspace;
  env: NodeJS.ProcessEnv;
  /** Another managed folder, for tests and for the hook's rehearsal. */
  managed?: string;
  /** Policy folders that stand in for every layer of this machine. They are trusted, and the last has the last word. */
  folders?: string[];
  /** For a server: a layer that breaks stays as it last was, with a notice. */
  keepLastGood?: boolean;
}

const policies = watchedValues<Policy>(64);

/** Every place where a layer may be, highest first. Without `cwd`, only the machine's own. */
export function sourcesOf({ managed, user }: MachineFolders, cwd?: string): LayerSource[] {
  return [
    { name: 'managed', folder: managed },
    { name: 'user', folder: user },
    ...(cwd === undefined ? [] : projectSources(native(cwd))),
  ];
}

function fromFolders(folders: string[], watch: Watch, keepLastGood?: boolean): Policy {
  const missing = folders.find((folder) => !watch.stat(folder)?.isDirectory());
  if (missing !== undefined) throw new UsageError(`${missing} is not a folder`);
  const sources = folders.map((folder): LayerSource => ({ name: 'project', folder: realFolder(folder) }));
  return assemblePolicy(stackLayers(sources, watch, undefined, keepLastGood));
}

/** The built-in packs under these policy folders, with nothing of this machine. */
export function policyFromFolders(folders: string[]): Policy {
  return fromFolders(folders, createWatch());
}

/**
 * The policy in force in a folder. Call it for each decision: it is kept until one of its files changes.
 * Throws when the managed layer is broken.
 */
export function loadPolicy({ cwd, workspace, env, managed, folders, keepLastGood }: PolicyRequest): Policy {
  if (folders) {
    const key = `${keepLastGood}\0${folders.join('\0')}`;
    const policy = policies(key, (watch) => fromFolders(folders, watch, keepLastGood));
    return workspace.blind ? policy : forFolder(policy, native(cwd));
  }

  const machine = machineFolders(env, managed);
  const home = workspace.blind ? undefined : workspace.home;
  const sources = sourcesOf(machine, workspace.blind ? undefined : cwd);
  const key = [machine.state, machine.cache, machine.home, home, keepLastGood, ...sources.map(({ folder }) => folder)];
  const policy = policies(key.join('\0'), (watch) => {
    const layered = assemblePolicy(stackLayers(sources, watch, machine, keepLastGood), machine, home);
    return workspace.blind ? layered : withPersonalState(layered, machine.state, watch);
  });
  return workspace.blind ? policy : forFolder(policy, native(cwd));
}

/** For recording a call that was refused before it had a policy. A broken managed layer leaves the defaults. */
export function machinePolicy(env: NodeJS.ProcessEnv, managed?: string): Policy {
  const loaded = attempt(() => loadPolicy({ cwd: '/', workspace: blindWorkspace('/'), env, managed }));
  if (loaded) return loaded;
  const { housekeeping, ...defaults } = assemblePolicy({ layers: [], notices: [] }, machineFolders(env, managed));
  // The broken layer may be the one that keeps prompts out of the log.
  return {
    ...defaults,
    housekeeping: housekeeping && { ...housekeeping, audit: { ...housekeeping.audit, prompts: false } },
  };
}
