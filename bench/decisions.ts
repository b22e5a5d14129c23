// Decisions in a process that is already running, as in the library and the server.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import Benchmark from 'benchmark';
import { exchange, localContext } from '../src/exchange.js';
import type { Decision } from '../src/types/decision.js';
import type { Git } from '../src/types/workspace.js';
import { isStop } from '../src/verdict/strength.js';
import { type Figure, median, quantile } from './figures.js';
import type { Organisation } from './organisation.js';
import { bashPayload } from './server/fleet.js';
import { benchTool } from './tools.js';

/** Enough for V8 to have optimised the pipeline. */
const WARM_UP = 8000;

interface Timed {
  ms: number;
  askedGit: boolean;
  decision: Decision;
}

/** From the payload's text to the answer, with the layers looked up and the real disk read each time. */
function timedDecision(payload: string, { cwd, env }: Organisation): Timed {
  let askedGit = false;
  const started = performance.now();
  const { decision } = exchange('claude-code', payload, () => {
    const context = localContext(cwd, env);
    const { git } = context.workspace;
    context.workspace.git = new Proxy(git, {
      get(_, question: keyof Git) {
        askedGit = true;
        return git[question];
      },
    });
    return context;
  });
  if (decision.findings[0]?.rule === 'gate.failure') throw new Error(decision.message);
  return { ms: performance.now() - started, askedGit, decision };
}

export function measureDecisions(commands: string[], organisation: Organisation): Figure[] {
  const payloads = commands.map((command, call) => bashPayload(command, organisation.cwd, call));
  const decideAll = (some: string[]): Timed[] => some.map((payload) => timedDecision(payload, organisation));
  const quick = decideAll(payloads).flatMap(({ askedGit }, call) => (askedGit ? [] : (payloads[call] as string)));
  for (let done = 0; done < WARM_UP; done += quick.length) decideAll(quick);

  let next = 0;
  const steady = new Benchmark(() => timedDecision(quick[next++ % quick.length] as string, organisation), {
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
      value: share(all.filter(({ decision }) => isStop(decision.verdict)).length),
      unit: '%',
    },
  ];
}

/** Of the stops among the test cases, with the o200k tokeniser. Other models' counts are close to it. */
export function measureMessages(organisation: Organisation): Figure[] {
  const { countTokens } = createRequire(import.meta.url)(benchTool('gpt-tokenizer', '4.1.2'));
  const tokens = readFileSync('test/fixtures/verdicts.jsonl', 'utf8')
    .trim()
    .split('\n')
    .flatMap((line) => JSON.parse(line).command ?? [])
    .map((command) => timedDecision(bashPayload(command, organisation.cwd, 0), organisation).decision.message)
    .filter(Boolean)
    .map((message): number => countTokens(message));
  return [
    { name: "A stop's message, median", value: median(tokens), unit: 'tokens' },
    { name: "A stop's message, longest", value: Math.max(...tokens), unit: 'tokens' },
  ];
}
