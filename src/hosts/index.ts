import type { Host } from '../types/host.js';
import { claudeCode } from './claude-code.js';

export const HOSTS: Host[] = [claudeCode];

/** The host that sent a payload to the entry of that name. `undefined` for a name that is no host's. */
export function hostFor(name: string, _payload?: unknown): Host | undefined {
  return HOSTS.find((host) => host.name === name);
}
