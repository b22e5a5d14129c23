import { DEFAULT_ROTATION } from '../audit/log.js';
import { builtInPolicy } from '../policy/built-in.js';
import type { Policy } from '../types/policy.js';
import type { Workspace } from '../types/workspace.js';
import { locations } from './locations.js';

export interface PolicyRequest {
  cwd: string;
  /** When it is blind, nothing under `cwd` is read. */
  workspace: Workspace;
  env: NodeJS.ProcessEnv;
  /** Another managed folder, for tests. */
  managed?: string;
  /** Policy folders that stand in for every layer of this machine. They are trusted, and the last has the last word. */
  folders?: string[];
  /** For a server: a layer that breaks stays as it last was, with a notice. */
  keepLastGood?: boolean;
}

/** The policy in force in a folder. */
export function loadPolicy({ env }: PolicyRequest): Policy {
  const audit = { enabled: true, ...DEFAULT_ROTATION };
  return { ...builtInPolicy(), housekeeping: { state: locations(env).state, audit } };
}

/** The built-in packs under these policy folders, with nothing of this machine. */
export function policyFromFolders(_folders: string[]): Policy {
  return builtInPolicy();
}
