import { type Command, Option } from 'commander';
import type { TokenInfo } from '../../server/access/tokens.js';
import type { Database } from '../../server/store/database.js';
import { UsageError } from '../../support/errors.js';
import { databaseLocation, databaseOption } from './values.js';

interface Flags {
  database?: string;
  json?: boolean;
}

type Tokens = typeof import('../../server/access/tokens.js');

async function withTokens(flags: Flags, work: (tokens: Tokens, database: Database) => Promise<void>): Promise<void> {
  const { openDatabase } = await import('../../server/store/database.js');
  const database = await openDatabase(databaseLocation(flags.database));
  try {
    await work(await import('../../server/access/tokens.js'), database);
  } finally {
    await database.close();
  }
}

function create(name: string, flags: Flags & { role: string }): Promise<void> {
  return withTokens(flags, async ({ createToken }, database) => {
    const made = await createToken(database, name, flags.role);
    console.error(`Created the ${made.role} token ${made.id}. Only its hash is stored, so copy it now.`);
    console.log(flags.json ? JSON.stringify(made, null, 2) : made.token);
  });
}

function describe({ id, role, created, revoked, name }: TokenInfo): string {
  return `${id}  ${role.padEnd(7)}  ${created.slice(0, 10)}  ${revoked ? 'revoked' : 'live   '}  ${name}`;
}

function list(flags: Flags): Promise<void> {
  return withTokens(flags, async ({ listTokens }, database) => {
    const tokens = await listTokens(database);
    if (flags.json) console.log(JSON.stringify(tokens, null, 2));
    else
      console.log(
        tokens.map(describe).join('\n') || 'There are no tokens. Make one with "hookgate token create NAME".',
      );
  });
}

function revoke(wanted: string, flags: Flags): Promise<void> {
  return withTokens(flags, async ({ listTokens, revokeToken }, database) => {
    const live = (await listTokens(database)).filter(({ revoked }) => !revoked);
    const [token, ...others] = live.filter(({ id, name }) => id === wanted || name === wanted);
    // What was given is not repeated: it may be the token itself.
    if (!token) throw new UsageError('no live token has that id or name; see "hookgate token list"');
    if (others.length > 0) throw new UsageError('several tokens have that name; give an id from "hookgate token list"');
    await revokeToken(database, token.id);
    console.log(`Revoked ${token.id} (${token.name}).`);
  });
}

export function addTokenCommands(program: Command): void {
  const token = program.command('token').description("manage the server's tokens");
  const role = new Option('--role <role>', 'agent: decide, fetch the bundle, upload; auditor: read; admin: all');
  token
    .command('create')
    .description('make a token, and print it once')
    .argument('<name>', 'who or what it is for')
    .addOption(role.choices(['agent', 'auditor', 'admin']).default('agent'))
    .addOption(databaseOption())
    .option('--json', 'print it with its id')
    .action(create);
  token
    .command('list')
    .description('list tokens, without their secrets')
    .addOption(databaseOption())
    .option('--json', 'print JSON')
    .action(list);
  token
    .command('revoke')
    .description('end a token, on every replica')
    .argument('<token>', 'its id or name')
    .addOption(databaseOption())
    .action(revoke);
}
