// Decisions in a process that is already running, as in the library and the server.
import childProcess from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import Benchmark from 'benchmark';
import type { Gate, GateOptions } from '../src/library/create-gate.js';
import { packagePath } from '../src/support/package-root.js';
import type { Verdict } from '../src/types/decision.js';
import { isStop } from '../src/verdict/strength.js';
import { type Figure, median, quantile } from './figures.js';
import { type Organisation, payloadAt } from './organisation.js';
import { benchTool } from './tools.js';

/** Enough for V8 to have optimised the pipeline. */
const WARM_UP = 8000;

interface Timed {
  ms: number;
  askedGit: boolean;
  verdict: Verdict;
  message: string;
}

/** The built library, as users run it. The gate takes its person from the environment. */
async function gateFor({ env, cwd }: Organisation): Promise<Gate> {
  Object.assign(process.env, env);
  const library: { createGate(options: GateOptions): Gate } = await import(
    pathToFileURL(packagePath('dist', 'library', 'index.js')).href
  );
  return library.createGate({ cwd, dryRun: true });
}

/** From the payload to the decision, with the layers looked up and the real disk read each time. */
function timedDecision(gate: Gate, payload: string): Timed {
  const { spawnSync } = childProcess;
  let askedGit = false;
  childProcess.spawnSync = ((...args: Parameters<typeof spawnSync>) => {
    askedGit = true;
    return spawnSync(...args);
  }) as typeof spawnSync;
  const parsed = JSON.parse(payload);
  const started = performance.now();
  const { verdict, message } = gate.decide(parsed);
  const ms = performance.now() - started;
  childProcess.spawnSync = spawnSync;
  if (message.includes('gate.failure')) throw new Error(message);
  return { ms, askedGit, verdict, message };
}

export async function measureDecisions(commands: string[], organisation: Organisation): Promise<Figure[]> {
  const gate = await gateFor(organisation);
  const payloads = commands.map((command, call) => payloadAt(command, organisation, call));
  const decideAll = (some: string[]): Timed[] => some.map((payload) => timedDecision(gate, payload));
  const quick = decideAll(payloads).flatMap(({ askedGit }, call) => (askedGit ? [] : (payloads[call] as string)));
  for (let done = 0; done < WARM_UP; done += quick.length) decideAll(quick);

  let next = 0;
  const steady = new Benchmark(() => timedDecision(gate, quick[next++ % quick.length] as string), {
    maxTime: 2,
  }).run();
  const all = Array.from({ length: Math.ceil(1000 / payloads.length) }, () => decideAll(payloads)).flat();
  const times = (some: Timed[]): number[] => some.map(({ ms }) => ms);
  const [withGit, withoutGit] = [all.filter(({ askedGit }) => askedGit), all.filter(({ askedGit }) => !askedGit)];
  const share = (count: number): number => (100 * count) / all.length;
  return [
    { name: 'Warm decision, median', value: median(times(all)), unit: 'ms', atMost: 0.3 },
    { name: 'Warm decision, p99', value: quantile(times(all), 0.99), unit: 'ms', atMost: 3, budgeted: true },
    { name: 'Warm decision that does not start git, mean', value: steady.stats.mean * 1000, unit: 'ms' },
    {
      name: 'Warm decision that does not start git, p99',
      value: quantile(times(withoutGit), 0.99),
      unit: 'ms',
      atMost: 3,
    },
    { name: 'Warm decision that asks git, median', value: median(times(withGit)) ?? 0, unit: 'ms', budgeted: true },
    { name: 'Decisions that ask git', value: share(withGit.length), unit: '%' },
    {
      name: 'Commands stopped',
      value: share(all.filter(({ verdict }) => isStop(verdict)).length),
      unit: '%',
    },
  ];
}

/** Of the stops among the test cases, with the o200k tokeniser. Other models' counts are close to it. */
export async function measureMessages(organisation: Organisation): Promise<Figure[]> {
  const gate = await gateFor(organisation);
  const { countTokens } = createRequire(import.meta.url)(benchTool('gpt-tokenizer', '4.1.2'));
  const tokens = readFileSync('test/fixtures/verdicts.jsonl', 'utf8')
    .trim()
    .split('\n')
    .flatMap((line) => JSON.parse(line).command ?? [])
    .map((command) => timedDecision(gate, payloadAt(command, organisation, 0)).message)
    .filter(Boolean)
    .map((message): number => countTokens(message));
  return [
    { name: "A stop's message, median", value: median(tokens), unit: 'tokens' },
    { name: "A stop's message, longest", value: Math.max(...tokens), unit: 'tokens' },
  ];
}
