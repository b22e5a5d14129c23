import { isRecord } from '../support/text.js';
import type { Host } from '../types/host.js';
import { claudeCode } from './claude-code.js';
import { codex } from './codex.js';
import { copilot } from './copilot.js';
import { cursor } from './cursor.js';
import { gemini } from './gemini.js';

export const HOSTS: Host[] = [claudeCode, codex, gemini, cursor, copilot];

/**
 * The host that sent a payload to the entry of that name. `undefined` for a name that is no host's.
 * Other agents load Claude Code's hooks, so on its entry the payload decides.
 */
export function hostFor(name: string, payload?: unknown): Host | undefined {
  const named = HOSTS.find((host) => host.name === name);
  if (named !== claudeCode || !isRecord(payload)) return named;
  return HOSTS.find((host) => host.sent?.(payload)) ?? named;
}
