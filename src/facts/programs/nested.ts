// Turns the `runs` of a program's knowledge into the commands and code that it starts.
import { childPath, parentPath } from '../../support/paths.js';
import { isRecord, own } from '../../support/text.js';
import type { RunSpec } from '../../types/program.js';
import { readFiles } from '../files.js';
import { unmarked } from '../marks.js';
import { runUnshadowed } from '../shell/command.js';
import { asGuess } from '../shell/guesses.js';
import { cwdOf, inFolder, newFrame, type ShellScope, startScope } from '../shell/scope.js';
import { withSourced } from '../shell/variables.js';
import type { ProgramCall } from './call.js';
import { runCode, runFile } from './code.js';
import { typedText } from './keystrokes.js';
import type { Line } from './options.js';
import { pythonModuleFile } from './project-files.js';
import { sizeOf, sourceAt, withFileContents } from './script-text.js';
import { applies, select, tailOf } from './selectors.js';

const MANIFEST_BYTES = 4 << 20;

/** The scope of a process that this call starts. */
export function childScope({ scope, command }: Pick<ProgramCall, 'scope' | 'command'>, remote?: string): ShellScope {
  const via = [...scope.via, command.program];
  if (remote === undefined) return { ...scope, via, state: scope.state.inherited(), frame: newFrame() };
  const { analysis } = scope;
  const machine = analysis.remote(analysis.unknowns.spell(remote) || command.program);
  const cwd = command.traits.includes('starts-at-home') ? machine.zones.home : analysis.unknowns.mark('set', '$PWD');
  return { ...startScope(analysis, machine, cwd, scope.text), via, input: scope.input, calls: scope.calls };
}

/** Follows the words of a command that another program starts. Leading `NAME=value` words are its environment. */
export function runWords(words: string[], scope: ShellScope): string {
  let { state } = scope;
  let start = 0;
  for (; /^(\w+=|--?$)/.test(words[start] ?? ''); start++) {
    const [name = '', ...value] = (words[start] as string).split('=');
    if (value.length > 0) state = state.set(name, value.join('='), true);
  }
  if (start === words.length) return '';
  return scope.analysis.budget.nested(() => runUnshadowed(words.slice(start), { ...scope, state }).output);
}

/** A manifest that is there but cannot be read is a gap. */
function scriptsIn(path: string, scope: ShellScope): Record<string, unknown> {
  const { disk } = scope.machine;
  if (!disk.entry(path)) return {};
  const onDisk = (file: string): string | undefined => sourceAt(file, scope, MANIFEST_BYTES);
  const text = withFileContents(disk.entry(path)?.content ?? onDisk(path) ?? '', scope, onDisk);
  try {
    const { scripts } = JSON.parse(text);
    return isRecord(scripts) ? scripts : {};
  } catch {
    const kind = sizeOf(path, scope) > MANIFEST_BYTES ? 'limit' : 'code';
    scope.analysis.gaps.push({ kind, cause: `${path} could not be read`, text: scope.text });
    return {};
  }
}

/** A script of the nearest package.json, with its `pre` and `post` scripts. `undefined` when there is none. */
function runPackageScript([name = '', ...args]: string[], scope: ShellScope, call: ProgramCall): string | undefined {
  const { disk } = scope.machine;
  let folder = cwdOf(scope);
  while (folder.startsWith('/') && folder !== '/' && !disk.entry(childPath(folder, 'package.json')))
    folder = parentPath(folder);
  const path = childPath(folder, 'package.json');
  const scripts = scriptsIn(path, scope);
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

function runOne(call: ProgramCall, spec: RunSpec): string | undefined {
  const { line, command } = call;
  const scope = childScope(call, spec.remote === undefined ? undefined : (select(line, spec.remote)[0] ?? ''));
  for (const file of select(line, spec.loads)) scope.state = withSourced(scope, readFiles(call.site, file));
  const how = { language: spec.language ?? 'shell', command, args: select(line, spec.arguments) };
  const fromInput = (): string =>
    runCode(scope.input.text, { ...scope, input: { text: '' } }, { ...how, args: ['sh', ...how.args], piped: true })
      .output;

  const script = spec.script === undefined ? undefined : runPackageScript(select(line, spec.script), scope, call);
  if (script !== undefined) return script;
  if (spec.code === 'stdin') return scope.input.text === '' ? undefined : fromInput();
  const words = select(line, spec.command);
  if (words.length > 0) return runWords(words, scope);

  const { within } = spec;
  const code = select(line, spec.code).flatMap((value) => (within ? tailOf(within, value) : value));
  if (spec.typed) {
    // The terminal may be running anything, so the text need not be shell. What it prints stays there.
    asGuess(scope, () => runCode(typedText(code), scope, how));
    return undefined;
  }
  const apart = spec.apart || (spec.code?.split(' ').every((selector) => selector.startsWith('--')) && !spec.joined);
  const texts = apart || code.length === 0 ? code : [code.join(spec.joined ? '\n' : ' ')];
  const modules = select(line, spec.module).flatMap((name) => pythonModuleFile(name, scope) ?? []);
  const outputs = [
    ...texts.map((text) => runCode(text, scope, how).output),
    ...[...select(line, spec.file), ...modules].map((file) =>
      file === '-' || file === '/dev/stdin' ? fromInput() : runFile(file, scope, how).output,
    ),
  ];
  return outputs.length > 0 ? outputs.join('') : undefined;
}

/** A helper may start the same program, which inherits the variable that names the helper. It is followed once. */
function runHelper(call: ProgramCall, spec: RunSpec): void {
  const { line, scope, command } = call;
  const code = select(line, spec.code);
  const key = `${command.program} ${code.join('\n')}`;
  if (code.length > 0 && !scope.calls.includes(key))
    runOne({ ...call, scope: { ...scope, calls: [...scope.calls, key] } }, spec);
}

/** The output of all that the call starts. `undefined` when it starts nothing. `other` is a second reading of its line. */
export function runNested(call: ProgramCall, other?: Line): string | undefined {
  const { spec, helpers } = call.line.grammar;
  const applicable = (runs: RunSpec[] = []): RunSpec[] => runs.filter((run) => applies(call.line, run));
  for (const helper of applicable(helpers)) runHelper(call, helper);
  const outputs = applicable(spec.runs)
    .map((run) => runOne(call, run))
    .filter((output) => output !== undefined);
  if (other) outputs.push(runNested({ ...call, line: other }) ?? '');
  return outputs.length > 0 ? outputs.join('') : undefined;
}
