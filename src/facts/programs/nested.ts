// Turns the `runs` of a program's knowledge into the commands and code that it starts.
import { childPath, parentPath } from '../../support/paths.js';
import { isRecord, own } from '../../support/text.js';
import type { RunSpec } from '../../types/program.js';
import { unmarked } from '../marks.js';
import { runUnshadowed } from '../shell/command.js';
import { cwdOf, inFolder, newFrame, type Scope, startScope } from '../shell/scope.js';
import type { Call } from './call.js';
import { runCode, runFile } from './code.js';
import { applies, select } from './selectors.js';

const MANIFEST_BYTES = 1 << 20;

/** The scope of a process that this call starts. */
export function childScope({ scope, command }: Pick<Call, 'scope' | 'command'>, remote?: string): Scope {
  const via = [...scope.via, command.program];
  if (remote === undefined) return { ...scope, via, state: scope.state.inherited(), frame: newFrame() };
  const { analysis } = scope;
  const machine = analysis.remote(analysis.unknowns.spell(remote) || command.program);
  const cwd = command.traits.includes('starts-at-home') ? machine.zones.home : analysis.unknowns.mark('set', '$PWD');
  return { ...startScope(analysis, machine, cwd, scope.text), via, input: scope.input, calls: scope.calls };
}

/** Follows the words of a command that another program starts. Leading `NAME=value` words are its environment. */
export function runWords(words: string[], scope: Scope): string {
  let { state } = scope;
  let start = 0;
  for (; /^(\w+=|--?$)/.test(words[start] ?? ''); start++) {
    const [name = '', ...value] = (words[start] as string).split('=');
    if (value.length > 0) state = state.set(name, value.join('='), true);
  }
  if (start === words.length) return '';
  return scope.analysis.budget.nested(() => runUnshadowed(words.slice(start), { ...scope, state }).output);
}

function scriptsIn(text: string): Record<string, unknown> {
  try {
    const { scripts } = JSON.parse(text.replace(/^\uFEFF/, ''));
    return isRecord(scripts) ? scripts : {};
  } catch {
    return {};
  }
}

/** A script of the nearest package.json, with its `pre` and `post` scripts. `undefined` when there is none. */
function runPackageScript([name = '', ...args]: string[], scope: Scope, call: Call): string | undefined {
  const { disk } = scope.machine;
  let folder = cwdOf(scope);
  while (folder.startsWith('/') && folder !== '/' && !disk.entry(childPath(folder, 'package.json')))
    folder = parentPath(folder);
  const path = childPath(folder, 'package.json');
  const scripts = scriptsIn(disk.entry(path)?.content ?? disk.workspace.read(path, MANIFEST_BYTES) ?? '');
  if (typeof own(scripts, name) !== 'string') return undefined;
  const key = `${path} ${name}`;
  if (scope.calls.includes(key)) return '';
  const inner = { ...scope, state: inFolder(scope.state, folder), calls: [...scope.calls, key] };
  return [`pre${name}`, name, `post${name}`]
    .filter((step) => typeof own(scripts, step) === 'string')
    .map((step) => {
      const passed = step === name && args.length > 0;
      const code = unmarked(scripts[step] as string) + (passed ? ' "$@"' : '');
      return runCode(code, inner, { language: 'shell', command: call.command, args: ['sh', ...args] }).output;
    })
    .join('');
}

function runOne(call: Call, spec: RunSpec): string | undefined {
  const { line, command } = call;
  const scope = childScope(call, spec.remote === undefined ? undefined : (select(line, spec.remote)[0] ?? ''));
  const how = { language: spec.language ?? 'shell', command, args: select(line, spec.arguments) };
  const fromInput = (): string =>
    runCode(scope.input.text, { ...scope, input: { text: '' } }, { ...how, args: ['sh', ...how.args], piped: true })
      .output;

  const script = spec.script === undefined ? undefined : runPackageScript(select(line, spec.script), scope, call);
  if (script !== undefined) return script;
  if (spec.code === 'stdin') return scope.input.text === '' ? undefined : fromInput();
  const words = select(line, spec.command);
  if (words.length > 0) return runWords(words, scope);

  const code = select(line, spec.code);
  const texts =
    /^--\S+$/.test(spec.code ?? '') && !spec.joined
      ? code
      : code.length > 0
        ? [code.join(spec.joined ? '\n' : ' ')]
        : [];
  const outputs = [
    ...texts.map((text) => runCode(text, scope, how).output),
    ...select(line, spec.file).map((file) =>
      file === '-' || file === '/dev/stdin' ? fromInput() : runFile(file, scope, how).output,
    ),
  ];
  return outputs.length > 0 ? outputs.join('') : undefined;
}

/** The output of all that the call starts. `undefined` when it starts nothing. */
export function runNested(call: Call): string | undefined {
  const { runs = [] } = call.line.grammar.spec;
  const outputs = runs.flatMap((spec) => (applies(call.line, spec) ? (runOne(call, spec) ?? []) : []));
  return outputs.length > 0 ? outputs.join('') : undefined;
}
