// The server's figures. `make bench` takes the quick ones; the long ones are run by hand:
//
//   npx tsx bench/server.ts speed|own|memory|pages|agreement [COMMANDS.jsonl]
//
// COMMANDS.jsonl has a {"command": "..."} on each line. They are only judged, never run.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { sql } from 'kysely';
import {
  ACCOUNT_HEADER,
  accountSecretFile,
  newAccountSecret,
  writeAccountSecret,
} from '../src/server/access/account-secret.js';
import { openDatabase } from '../src/server/store/database.js';
import { search } from '../src/server/store/search.js';
import { packagePath } from '../src/support/package-root.js';
import { own } from '../src/support/text.js';
import { median } from './figures.js';
import { bashPayload, EVERYDAY, RISKY, storeFleet, storeMachines } from './server/fleet.js';
import { type Launched, launchServer, scratchEnv } from './server/launch.js';
import { drive, hookConnection, metric } from './server/load.js';

const CONNECTIONS = 16;
const WARM_UP = 30_000;
const OWN_WARM_UP = 10_000;
const BETWEEN_CALLS_MS = 10;
const DECISIONS = 'hookgate_decisions_total';

interface Bed {
  home: string;
  cwd: string;
  payloadFor(call: number): string;
  serve(flags?: string[]): Promise<Launched>;
}

const quantile = (sorted: number[], share: number): number => sorted[Math.floor(sorted.length * share)] as number;

/** A scratch home with a git repository in it. Servers started in it are stopped afterwards. */
async function inScratchHome<Figures>(commands: string[], measure: (bed: Bed) => Promise<Figures>): Promise<Figures> {
  const home = mkdtempSync(join(tmpdir(), 'hookgate-bench-'));
  const cwd = join(home, 'project');
  const servers: Launched[] = [];
  mkdirSync(cwd);
  execFileSync('git', ['init', '-q', '-b', 'main'], { cwd, env: scratchEnv(home) });
  try {
    return await measure({
      home,
      cwd,
      payloadFor: (call) => bashPayload(commands[call % commands.length] as string, cwd, call),
      async serve(flags) {
        servers.push(await launchServer(scratchEnv(home), flags));
        return servers.at(-1) as Launched;
      },
    });
  } finally {
    await Promise.all(servers.map((server) => server.stop()));
    rmSync(home, { recursive: true, force: true });
  }
}

/** With audit on. `blind` is a shared server; otherwise it is the person's own, which reads the disk and asks git. */
export function serverSpeed(
  commands: string[],
  { blind = true, decisions = 20_000 } = {},
): Promise<{ medianMs: number; p99Ms: number; perSecond: number }> {
  return inScratchHome(commands, async ({ serve, payloadFor }) => {
    const { url } = await serve(blind ? ['--blind'] : []);
    await drive(url, payloadFor, WARM_UP, CONNECTIONS);
    const alone = await drive(url, payloadFor, Math.ceil(decisions / 4), 1);
    const started = performance.now();
    await drive(url, payloadFor, decisions, CONNECTIONS);
    // The clock runs until the store has them all.
    while ((await metric(url, 'hookgate_spool_records')) > 0);
    const perSecond = decisions / ((performance.now() - started) / 1000);
    return { medianMs: quantile(alone, 0.5), p99Ms: quantile(alone, 0.99), perSecond };
  });
}

/**
 * Median milliseconds at a person's own server, which reads the disk. A new connection's time includes making it.
 * `apart` is a kept connection with a pause before each call, in which the threads sleep and the caches cool.
 */
export function ownServerSpeed(
  commands: string[],
  calls = 500,
): Promise<Record<'kept' | 'apart' | 'fresh' | 'freshWithoutSecret', number>> {
  return inScratchHome(commands, async ({ home, serve, payloadFor }) => {
    const { url } = await serve();
    const secret = newAccountSecret();
    writeAccountSecret(accountSecretFile(scratchEnv(home), new URL(url).port), secret);
    const header = `${ACCOUNT_HEADER}: ${secret}\r\n`;
    async function timed(post: (payload: string) => Promise<string>, pauseMs = 0): Promise<number> {
      const times: number[] = [];
      for (let call = 0; call < calls; call++) {
        if (pauseMs > 0) await sleep(pauseMs);
        const started = performance.now();
        // Spread over the whole corpus, which is sorted, and so has unusual commands at its start.
        await post(payloadFor(Math.floor((call * Math.max(commands.length, calls)) / calls)));
        times.push(performance.now() - started);
      }
      return median(times);
    }
    const onNewConnection = (headers: string) => async (payload: string) => {
      const connection = await hookConnection(url, headers);
      return connection.post(payload).finally(connection.close);
    };
    await drive(url, payloadFor, OWN_WARM_UP, 2);
    const connection = await hookConnection(url, header);
    const kept = await timed(connection.post);
    const apart = await timed(connection.post, BETWEEN_CALLS_MS).finally(connection.close);
    const fresh = await timed(onNewConnection(header));
    return { kept, apart, fresh, freshWithoutSecret: await timed(onNewConnection('')) };
  });
}

/** A shared server's resident memory in MB, after each tenth of the decisions. */
export function serverMemory(commands: string[], decisions = 200_000): Promise<number[]> {
  return inScratchHome(commands, async ({ serve, payloadFor }) => {
    const { url } = await serve(['--blind']);
    const step = Math.ceil(decisions / 10);
    const megabytes: number[] = [];
    for (let done = 0; done < decisions; done += step) {
      await drive(url, (call) => payloadFor(done + call), step, CONNECTIONS);
      megabytes.push(Math.round((await metric(url, 'hookgate_process_resident_memory_bytes')) / 2 ** 20));
    }
    return megabytes;
  });
}

/** A resident server, which a hook run with the same environment finds. `answered` counts its decisions. */
export async function startResident(env: NodeJS.ProcessEnv): Promise<Launched & { answered(): Promise<number> }> {
  const server = await launchServer(env, ['--resident']);
  return { ...server, answered: () => metric(server.url, DECISIONS) };
}

function runHook(home: string, cwd: string, input: string): string {
  const { status, stdout, stderr } = spawnSync(packagePath('bin', 'hookgate-hook'), {
    cwd,
    input,
    env: scratchEnv(home),
  });
  // A message may name its decision, whose id differs.
  return `${status} ${stdout} ${stderr}`.replace(/\b[0-9a-z]{18}\b/g, 'ID');
}

/** Runs the bash entry on each command with a resident server, and again without. */
export function residentAgreement(
  commands: string[],
): Promise<{ total: number; answered: number; differing: string[] }> {
  return inScratchHome(commands, async ({ home, cwd, serve, payloadFor }) => {
    const server = await serve(['--resident']);
    const answers = (): string[] => commands.map((_, call) => runHook(home, cwd, payloadFor(call)));
    const resident = answers();
    const answered = await metric(server.url, DECISIONS);
    await server.stop();
    const inProcess = answers();
    return { total: commands.length, answered, differing: commands.filter((_, at) => resident[at] !== inProcess[at]) };
  });
}

/** The slowest of three loads of each page, in milliseconds. `postgres` is the URL of an empty database. */
export function pageTimes(
  commands: string[],
  { decisions = 1_000_000, postgres = process.env.HOOKGATE_TEST_POSTGRES } = {},
): Promise<{ bytesPerRecord: number; storedPerSecond: number; pages: Record<string, number> }> {
  return inScratchHome(commands, async ({ home, serve }) => {
    const location = postgres ?? join(home, 'audit.db');
    const database = await openDatabase(location);
    const started = performance.now();
    await storeFleet(database, { decisions, developers: 10_000, days: 30, risk: 0.02, commands });
    const storedPerSecond = decisions / ((performance.now() - started) / 1000);
    await storeMachines(database, 10_000);
    const [stop] = (await search(database, { verdict: ['deny'] }, 1)).records;
    const size = sql<{ bytes: number }>`select pg_database_size(current_database()) as bytes`;
    const bytes = postgres ? (await size.execute(database.reader)).rows[0]?.bytes : statSync(location).size;
    await database.close();

    const { url } = await serve(['--database', location]);
    const filters = ['verdict=deny,ask', `rule=${stop?.findings[0]?.rule}`, 'user=dev-77', 'q=no-such-text'];
    const paths = [
      ...['/', '/?range=30d', '/decisions', `/decisions/${stop?.id}`, '/sessions', `/sessions/${stop?.session}`],
      ...['/machines', '/machines?sort=name', '/machines?q=tickets&sort=-person', '/machines/laptop-77'],
      ...['/v1/machines?limit=1000', '/requests', '/acts', '/rules?range=30d', '/try', '/v1/decisions?limit=1000'],
      ...[...filters, 'verdict=pass,deny&tool=None&q=x'].map((filter) => `/decisions?${filter}`),
    ];
    const pages: Record<string, number> = {};
    for (const path of [...paths, ...paths, ...paths]) {
      const asked = performance.now();
      const response = await fetch(url + path);
      await response.text();
      if (!response.ok) throw new Error(`${path} answered ${response.status}`);
      pages[path] = Math.max(pages[path] ?? 0, Math.round(performance.now() - asked));
    }
    return { bytesPerRecord: Math.round(Number(bytes) / decisions), storedPerSecond, pages };
  });
}

/** Each measures, and says whether the target is met. */
const RUNS: Record<string, (commands: string[]) => Promise<[figures: unknown, met: boolean]>> = {
  async speed(commands) {
    const [shared, personal] = [await serverSpeed(commands), await serverSpeed(commands, { blind: false })];
    return [{ shared, personal }, shared.medianMs < 2 && shared.perSecond >= 1500];
  },
  async own(commands) {
    const figures = await ownServerSpeed(commands);
    return [figures, figures.kept <= 1.5 && figures.fresh <= 3];
  },
  async memory(commands) {
    const megabytes = await serverMemory(commands);
    return [{ megabytes }, Math.max(...megabytes.slice(5)) <= 1.1 * Math.max(...megabytes.slice(0, 5))];
  },
  async pages(commands) {
    const figures = await pageTimes(commands);
    return [figures, Math.max(...Object.values(figures.pages)) <= 300];
  },
  async agreement(commands) {
    const figures = await residentAgreement(commands);
    return [figures, figures.answered > 0 && figures.differing.length === 0];
  },
};

if (import.meta.url === pathToFileURL(process.argv[1] ?? '').href) {
  const [name = '', file] = process.argv.slice(2);
  const run = own(RUNS, name);
  if (!run) throw new Error(`usage: bench/server.ts ${Object.keys(RUNS).join('|')} [COMMANDS.jsonl]`);
  const lines = file ? readFileSync(file, 'utf8').trim().split('\n') : undefined;
  const [figures, met] = await run(lines?.map((line) => JSON.parse(line).command) ?? [...EVERYDAY, ...RISKY]);
  console.log(JSON.stringify(figures, null, 2), met ? '\nThe target is met.' : '\nThe target is MISSED.');
  process.exitCode = met ? 0 : 1;
}
