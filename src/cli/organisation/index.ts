import type { Command } from 'commander';

export function addOrganisationCommands(program: Command): void {
  program.command('log').description('show the decisions made on this machine');
}
