import type { Action } from '../types/action.js';
import { FACTS_VERSION, type Facts } from '../types/facts.js';
import type { Policy } from '../types/policy.js';
import type { Workspace } from '../types/workspace.js';
import { type SecretScan, scanAction } from './secrets/index.js';

export interface Gathered extends Pick<SecretScan, 'redact' | 'redactedOutput'> {
  facts: Facts;
}

export function gatherFacts(action: Action, policy: Policy, workspace: Workspace): Gathered {
  const facts: Facts = {
    version: FACTS_VERSION,
    event: action.event,
    tool: action.tool?.name ?? '',
    cwd: action.cwd,
    home: workspace.home,
    project: action.cwd,
    blind: workspace.blind,
    settings: policy.settings,
    commands: [],
    effects: [],
    statements: [],
    secrets: [],
    secret_variables: [],
    gaps: [],
  };
  const { secrets, gaps, redact, redactedOutput } = scanAction(action, facts, policy.knowledge, workspace);
  return { facts: { ...facts, secrets, gaps }, redact, redactedOutput };
}
