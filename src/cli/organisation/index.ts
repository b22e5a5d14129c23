import type { Command } from 'commander';

export function addOrganisationCommands(_program: Command): void {}
