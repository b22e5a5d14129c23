import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { messageOf, UsageError } from '../support/errors.js';
import { packagePath } from '../support/package-root.js';
import { addCheckCommand } from './check.js';
import { addInstallHint } from './hint.js';
import { addInstallCommands } from './install/index.js';
import { addOrganisationCommands } from './organisation/index.js';
import { addPolicyCommands } from './policy/index.js';
import { addServeCommands } from './serve/index.js';

const BAD_USAGE = 2;

const { version, description } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8'));
const program = new Command('hookgate')
  .description(description)
  .version(version)
  .exitOverride()
  .showHelpAfterError('Try --help.');
for (const add of [addCheckCommand, addInstallCommands, addPolicyCommands, addOrganisationCommands, addServeCommands]) {
  add(program);
}

addInstallHint(program);

// A reader such as `head` may leave early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

try {
  await program.parseAsync();
} catch (thrown) {
  if (thrown instanceof CommanderError) process.exitCode = thrown.exitCode === 0 ? 0 : BAD_USAGE;
  else {
    console.error(`hookgate: ${messageOf(thrown)}`);
    process.exitCode = thrown instanceof UsageError ? BAD_USAGE : 1;
  }
}
