import { own } from '../../../support/text.js';
import type { FunctionSpec } from '../../../types/language.js';
import { type Step, UNKNOWN } from '../../../types/step.js';
import { evaluateAll } from './evaluate.js';
import { interpret } from './flows.js';
import { filePaths } from './paths.js';
import { pick } from './picks.js';
import type { Call, Run } from './run.js';
import { knownText, spread, unmarked, type Value } from './values.js';

const SPELLINGS: Record<string, string> = {
  py: 'python',
  python3: 'python',
  js: 'javascript',
  node: 'javascript',
  nodejs: 'javascript',
  ts: 'javascript',
  typescript: 'javascript',
  pwsh: 'powershell',
  bash: 'shell',
  sh: 'shell',
  zsh: 'shell',
  shellscript: 'shell',
};

function languageOf(run: Run, spec: FunctionSpec, call: Call): string {
  const spoken = knownText(pick(run, call, spec.spoken)[0])?.toLowerCase();
  return spoken ? (own(SPELLINGS, spoken) ?? spoken) : (spec.language ?? (run.language.names[0] as string));
}

const stepFor = (language: string, source: string): Step =>
  language === 'shell' ? { kind: 'shell', command: source } : { kind: 'code', language, source };

/** Follows code in the script's own language here, with its variables, and hands any other on. */
export function runCode(run: Run, spec: FunctionSpec, call: Call): Value | undefined {
  let result: Value | undefined;
  const language = languageOf(run, spec, call);
  for (const code of pick(run, call, spec.code).flatMap(spread)) {
    if (spec.language === undefined) interpret(run, code);
    for (const source of code.texts.filter((text) => text !== UNKNOWN)) {
      run.spend(source.length / 2);
      const follow = (): Value => evaluateAll(run, run.language.parse(source, run.library));
      if (spec.language === undefined) result = run.oneOf([follow, () => undefined]);
      else run.steps.add(stepFor(language, unmarked(source)));
    }
  }
  for (const { path } of filePaths(run, pick(run, call, spec.script))) {
    run.steps.add({ kind: 'script', language, path });
  }
  return result;
}
