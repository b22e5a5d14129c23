import { builtInPolicy } from '../policy/built-in.js';
import type { Policy } from '../types/policy.js';
import type { Workspace } from '../types/workspace.js';

export interface PolicyRequest {
  cwd: string;
  /** When it is blind, nothing under `cwd` is read. */
  workspace: Workspace;
  env: NodeJS.ProcessEnv;
}

/** The policy in force in a folder. */
export function loadPolicy(_request: PolicyRequest): Policy {
  return builtInPolicy();
}
