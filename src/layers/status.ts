// What is in force in a folder, as `doctor` and `config` report it.

import { attempt } from '../support/disk.js';
import { messageOf } from '../support/errors.js';
import { slashed } from '../support/paths.js';
import { proxyFor } from '../support/proxy.js';
import { createWatch } from '../support/watch.js';
import type { LayerName, Profile } from '../types/decision.js';
import type { Endpoint, Enforcement, Pause, Policy, Upload } from '../types/policy.js';
import type { Settings } from '../types/settings.js';
import { ruleName } from '../verdict/names.js';
import { realWorkspace } from '../workspace/real.js';
import { shownUrl } from './bundle/pin.js';
import { lacksManagedCache } from './cache/index.js';
import { machineFolders } from './find/locations.js';
import { sourcesOf } from './load.js';
import { assemblePolicy } from './merge/policy.js';
import { describeStaleness, type Layer, labelOf, stackLayers } from './stack.js';
import { readPause } from './trust/pause.js';
import type { Trust } from './trust/projects.js';
import { unmatchedPaths } from './unmatched.js';

export interface LayerStatus {
  name: LayerName;
  path: string;
  trust?: Trust;
  problems: string[];
  /** Set when its Rego has changed since it was compiled. */
  stale?: string;
  /** Hooks parse it on every call, until an administrator runs `hookgate config compile`. */
  slow?: true;
}

/** Times are in milliseconds since 1970. */
export interface BundleStatus {
  url: string;
  layer: LayerName;
  revision?: string;
  signedAt?: number;
  checkedAt?: number;
  /** `max_age`, in milliseconds. */
  maxAge?: number;
  expiresAt?: number;
  /** It is in force, and `max_age` ends soon. */
  expiring?: true;
  /** The host and port of the proxy that it is fetched through. */
  proxy?: string;
  /** Why it is not in force. */
  problem?: string;
  /** Why the last refresh failed. */
  lastError?: string;
}

export interface UploadStatus {
  url: string;
  include: 'all' | 'stops';
  prompts: boolean;
  /** The host and port of the proxy that it goes through. */
  proxy?: string;
}

export interface PolicyStatus {
  layers: LayerStatus[];
  bundles: BundleStatus[];
  enabled: boolean;
  profile: Profile;
  enforcement: Enforcement;
  /** At most one: the person's pause, while it lasts. */
  pauses: Pause[];
  audit: boolean;
  /** Whether the audit log keeps the text of prompts. */
  prompts?: boolean;
  undo?: boolean;
  upload?: UploadStatus;
  /** The rules and packs to which a second person can grant an exception. */
  approvable?: string[];
  revision?: string;
  settings?: Settings;
  overridable?: string[];
  notices: string[];
  ignored: string[];
  /** The protected paths that match no file, in words. Only `config` looks for them. */
  unmatched?: string[];
  /** Why every call is refused. */
  failure?: string;
}

function layerStatus(layer: Layer): LayerStatus {
  const { name, folder, trust, problems, compiled } = layer;
  return {
    name,
    path: folder,
    trust,
    problems,
    stale: describeStaleness(folder, compiled)[0],
    slow: (name === 'managed' && lacksManagedCache(layer, compiled)) || undefined,
  };
}

function proxyOf({ url, proxy }: Endpoint, env: NodeJS.ProcessEnv): string | undefined {
  return url.startsWith('file:') ? undefined : attempt(() => proxyFor(new URL(url), proxy, env)?.host);
}

function uploadStatus(upload: Upload, env: NodeJS.ProcessEnv): UploadStatus {
  const { url, include = 'all', prompts = true } = upload;
  return { url: shownUrl(url), include, prompts, proxy: proxyOf(upload, env) };
}

function bundleStatus({ name, pinned }: Layer, env: NodeJS.ProcessEnv): BundleStatus[] {
  if (!pinned) return [];
  const { pin, good, state, lack, expiresAt, expiring } = pinned;
  const times = { signedAt: good?.signedAt, checkedAt: state.checkedAt, maxAge: pin.maxAge, expiresAt, expiring };
  const source = { url: shownUrl(pin.url), proxy: proxyOf(pin, env), layer: name };
  return [{ ...source, revision: good?.revision, ...times, problem: lack, lastError: state.error }];
}

/** An exception clears one rule, so one that names a pack clears nothing. */
function packExceptions(layers: Layer[], { ruleSets }: Policy): string[] {
  const ids = ruleSets.flatMap((set) => set.rules()).map(({ id }) => ruleName(id));
  const isPack = (name: string): boolean => !ids.includes(name) && ids.some((id) => id.startsWith(`${name}.`));
  return layers.flatMap((layer) =>
    (layer.compiled.config.exceptions ?? [])
      .filter(({ rule }) => isPack(ruleName(rule)))
      .map(({ rule }) => `an exception to ${rule}, from ${labelOf(layer)}: that is a pack, so name one of its rules`),
  );
}

/** It never throws. */
export function policyStatus({
  cwd,
  env,
  managed,
  searchesPaths,
}: {
  cwd: string;
  env: NodeJS.ProcessEnv;
  managed?: string;
  searchesPaths?: boolean;
}): PolicyStatus {
  const status: PolicyStatus = {
    layers: [],
    bundles: [],
    enabled: true,
    profile: 'standard',
    enforcement: 'enforce',
    pauses: [],
    audit: true,
    notices: [],
    ignored: [],
  };
  try {
    const machine = machineFolders(env, managed);
    const stack = stackLayers(sourcesOf(machine, cwd), createWatch(), machine);
    status.layers = stack.layers.filter(({ isBundle }) => !isBundle).map(layerStatus);
    status.bundles = stack.layers.flatMap((layer) => bundleStatus(layer, env));
    const pause = readPause(machine.state, createWatch());
    status.pauses = pause ? [pause] : [];
    const policy = assemblePolicy(stack, machine, slashed(machine.home));
    const { enabled = true, profile, enforcement = 'enforce', revision, settings, notices, ignored = [] } = policy;
    const { audit, undo, upload } = policy.housekeeping ?? {};
    return {
      ...status,
      enabled,
      profile,
      enforcement,
      audit: audit?.enabled === true,
      prompts: audit?.prompts,
      undo: undo?.enabled,
      upload: upload && uploadStatus(upload, env),
      approvable: policy.approvals?.rules,
      revision,
      settings,
      overridable: policy.floor?.overridable,
      notices,
      ignored: [...ignored, ...packExceptions(stack.layers, policy)],
      unmatched: searchesPaths ? unmatchedPaths(stack.layers, cwd, realWorkspace(env)) : undefined,
    };
  } catch (thrown) {
    return { ...status, failure: messageOf(thrown) };
  }
}
