import type { Command } from 'commander';
import { addServeCommand } from './serve.js';
import { addTokenCommands } from './token.js';
import { addUploadCommand } from './upload.js';

export function addServeCommands(program: Command): void {
  addServeCommand(program);
  addTokenCommands(program);
  addUploadCommand(program);
}
