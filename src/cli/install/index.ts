import { type Command, Option } from 'commander';
import { HOST_NAMES } from '../../generated/host-names.js';
import { SCOPES } from '../../settings/types.js';

const HOSTS = `${HOST_NAMES.join(', ')} or all`;

const hostOption = (fallback: string): Option =>
  new Option('--host <names>', `${HOSTS}; repeat it or use commas (default: ${fallback})`).argParser(
    (names: string, earlier: string[] = []) => [...earlier, ...names.split(',').map((name) => name.trim())],
  );

function withTarget(command: Command, fallback: string): Command {
  return command
    .addOption(new Option('--scope <scope>', 'whose settings to change').choices(SCOPES).default('user'))
    .addOption(hostOption(fallback))
    .option('--dry-run', 'list the changes and make none')
    .option('--root <dir>', 'managed: work under this folder in place of /, for packaging')
    .addOption(
      new Option('--os <system>', 'managed: the system that the files are for').choices([
        'linux',
        'macos',
        'darwin',
        'windows',
        'win32',
      ]),
    );
}

export function addInstallCommands(program: Command): void {
  withTarget(program.command('install'), 'the agents on this machine')
    .description("register the gate in your agents' settings")
    .option('--print', "print one agent's settings as JSON, and change nothing")
    .option('--observe', 'a trial: record every verdict, write no lock, and stop nothing even when the gate fails')
    .option(
      '--upgrade',
      'keep the agents and options of the install that is there, except --node; other flags apply where there is none',
    )
    .addOption(
      new Option('--link', 'run this checkout itself and make no copy, for work on the gate').conflicts('node'),
    )
    .option('--lifecycle', 'also register the events that are only recorded, such as a session starting')
    .option('--server <url>', 'let a shared hookgate server decide')
    .option('--forward', 'with --server: use the bash forwarder for Claude Code too')
    .option('--token-file <file>', "with --server: the file that holds the server's token")
    .addOption(
      new Option('--resident', 'keep your own server running, for quicker hooks').conflicts([
        'server',
        'print',
        'observe',
      ]),
    )
    .option('--node <path>', 'the Node that runs the gate (default: this one)')
    .option('--allow-other-hooks', "managed: leave people's, projects' and plugins' hooks on")
    .option('--no-deny-rules', "managed: leave out Claude Code's permissions.deny rules for credential files")
    .action(async (flags) => (await import('./install.js')).install(flags));

  withTarget(program.command('uninstall'), 'all')
    .description("take the gate out of your agents' settings")
    .option('--resident', 'only stop and remove the resident server')
    .action(async (flags) => (await import('./install.js')).uninstall(flags));

  program
    .command('doctor')
    .description(
      'find out whether your agents are protected here; exits 1 when one is not, and 3 when it only observes',
    )
    .addOption(hostOption('the agents on this machine'))
    .option('--json', 'print the report as JSON')
    .option('--probe-project', "also try a hook that this project's settings point at another program or server")
    .option('--root <dir>', 'look for a managed install under this folder in place of /')
    .action(async (flags) => (await import('./doctor.js')).doctor(flags));
}
