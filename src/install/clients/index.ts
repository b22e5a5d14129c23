import { existsSync } from 'node:fs';
import { findProgram } from '../machine.js';
import type { Client, Machine } from '../types.js';
import { claudeCode } from './claude-code.js';
import { codex } from './codex.js';
import { copilot } from './copilot.js';
import { cursor } from './cursor.js';
import { gemini } from './gemini.js';

export const CLIENTS: Client[] = [claudeCode, codex, gemini, cursor, copilot];

/** The agents that have a program on PATH or a folder of settings. None of them is run. */
export function clientsOn(machine: Machine): Client[] {
  return CLIENTS.filter(
    (client) => existsSync(client.folder(machine)) || client.programs.some((name) => findProgram(machine, name)),
  );
}
