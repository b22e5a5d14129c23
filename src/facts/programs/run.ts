import { gather } from '../../support/lists.js';
import { lastName, slashed } from '../../support/paths.js';
import type { Command } from '../../types/facts.js';
import type { ProgramSpec } from '../../types/program.js';
import { WORD_COST } from '../limits.js';
import { hasGlob, isPlain } from '../marks.js';
import { absolute } from '../paths/targets.js';
import { folderOf } from '../shell/folders.js';
import { asGuess, isDisguise, noteSummedUp } from '../shell/guesses.js';
import { cwdOf, inFolder, mayFail, type Result, type ShellScope, siteOf, succeeds } from '../shell/scope.js';
import { sourcedCredentials } from '../shell/variables.js';
import type { ProgramCall } from './call.js';
import { runExecutable } from './code.js';
import { connectionOf } from './connection.js';
import { trackWorkingTree } from './discard.js';
import { applyEffects, assumeReads } from './effects.js';
import { addInheritedOptions } from './inherited-options.js';
import { findProgram } from './lookup.js';
import { modelNamed } from './models/index.js';
import { runNested } from './nested.js';
import { type Line, parseLine } from './options.js';
import { wrappedReading } from './readings.js';
import { applies, matchesAny, passes, select } from './selectors.js';
import { noteSetup } from './setup.js';

const UNKNOWN_PROGRAM: ProgramSpec = {};

function isDryRun(line: Line): boolean {
  const { dryRun, spec } = line.grammar;
  // BSD tools take a late `--help` for one more file name.
  if (line.options.has('help') && !(spec.effects && line.operands.length > 0 && line.subcommands.length === 0))
    return true;
  return dryRun.some((test) => passes(line, test));
}

export function recordCommand(
  [program = '', ...args]: string[],
  scope: ShellScope,
  line: Line = parseLine(UNKNOWN_PROGRAM, args),
): Command {
  const { traits = [] } = line.grammar.spec;
  const command: Command = {
    text: scope.text,
    program,
    name: program,
    args,
    words: [...line.subcommands, ...line.operands],
    options: Object.fromEntries(line.options),
    traits: gather(traits, (trait) =>
      typeof trait === 'string' ? [trait] : applies(line, trait) ? [trait.trait] : [],
    ),
    via: [...scope.via],
    remote: scope.machine.name,
    cwd: cwdOf(scope),
    dry_run: isDryRun(line),
    reaches: [],
  };
  scope.analysis.budget.spend(
    'text',
    args.reduce((sum, word) => sum + word.length + WORD_COST, command.cwd.length),
  );
  scope.analysis.commands.push(command);
  return command;
}

function runUnknown(argv: string[], scope: ShellScope): Result {
  const { unknowns, gaps, budget } = scope.analysis;
  const [name = '', ...args] = argv;
  const command = recordCommand(['', ...args], scope);
  gaps.push({ kind: 'program', cause: `the program is ${name}`, text: scope.text });
  unknowns.flow(name, 'interpreter');
  if (hasGlob(name) || unknowns.within(name).some(({ disguised }) => disguised))
    command.traits.push('runs-generated-code');
  noteSummedUp(name, scope);
  // `$SUDO rm` may be plain `rm`.
  const isViewer = matchesAny(scope.analysis.names('viewer-variables'), unknowns.spell(name));
  const mayBeEmpty = name.length === 1 && !isViewer && /^[\w/.]/.test(args[0] ?? '');
  const bare = mayBeEmpty ? asGuess(scope, () => budget.nested(() => runProgram(args, scope)).output) : '';
  return mayFail(scope.state, bare + unknowns.derived('$(…)', scope.input.text));
}

/** What a program prints when nothing more is known of it: something made from all that it read. */
function outputOf({ command, scope, args }: ProgramCall, read: string): string {
  const { unknowns } = scope.analysis;
  const { traits, reaches } = command;
  const input = traits.includes('ignores-input') ? '' : scope.input.text;
  const taken = traits.includes('absorbs-input') ? '' : input + read;
  const loaded = traits.includes('prints-environment') ? sourcedCredentials(scope) : '';
  const sources = unknowns.within(taken + (traits.includes('prints-arguments') ? args.join('') : '') + loaded);
  return unknowns.mark(traits.includes('prints-name') ? 'name' : 'output', `$(${command.program})`, {
    reaches,
    sources,
    disguised: isDisguise(taken, scope),
  });
}

function follow(call: ProgramCall, known: boolean, other?: Line): Result {
  const { line, command, scope, args } = call;
  const { traits } = command;
  const { unknowns } = scope.analysis;
  const { state, input } = scope;
  scope.analysis.budget.spend('text', input.text.length >> 2);
  if (traits.includes('sends-input')) unknowns.flow(input.text, 'network');
  if (traits.includes('sends-arguments')) unknowns.flow(args.join(''), 'network');

  noteSetup(call);
  if (!known) assumeReads(call);
  const effects = applyEffects(call, (read) => outputOf(call, read));
  const nested = command.dry_run ? undefined : runNested(call, other);
  const modelled = line.grammar.spec.model === undefined ? undefined : modelNamed(line.grammar.spec.model)?.(call);
  if (modelled) return { ...modelled, output: modelled.output + (nested ?? '') };
  if (nested !== undefined)
    return mayFail(state, nested + (effects.read || traits.includes('downloads') ? effects.output() : ''));
  if (traits.includes('copies-input')) {
    const takesInput = effects.read === '';
    return mayFail(state, (takesInput ? input.text : effects.read) + effects.shown);
  }
  const output = effects.shown + (traits.includes('quiet') ? '' : effects.output());
  return traits.includes('succeeds') ? succeeds(state, output) : mayFail(state, output);
}

/** Several commands of one program on one line, as in `tmux new \; send-keys ls`. */
function runEach(program: string, args: string[], separator: string, scope: ShellScope): Result {
  const commands = [[program]];
  for (const word of args) {
    if (word === separator) commands.push([program]);
    else commands.at(-1)?.push(word);
  }
  scope.analysis.budget.spend('commands', commands.length);
  return mayFail(scope.state, commands.map((argv) => runProgram(argv, scope).output).join(''));
}

/** Follows one program, whether the shell, a wrapper or inline code starts it. */
export function runProgram(argv: string[], outer: ShellScope): Result {
  const { analysis, machine } = outer;
  const [written = '', ...given] = argv;
  const [matched] = hasGlob(written) ? machine.disk.expand(absolute(siteOf(outer), written)) : [];
  const path = slashed(matched ?? written);
  if (!isPlain(lastName(path))) return runUnknown(argv, outer);
  if (outer.via.length > 0) {
    analysis.budget.spend('commands');
    // Each command that a program starts quotes that program's text again.
    analysis.budget.spend('text', outer.text.length >> 2);
  }

  const { knowledge } = analysis.policy;
  let program = findProgram(lastName(path), knowledge);
  const file = path.includes('/') ? machine.disk.resolve(absolute(siteOf(outer), path)) : undefined;
  if (!program.spec && file) {
    // A link to a program, or a copy that this command has made of one, is that program.
    const copied = analysis.unknowns.of(machine.disk.entry(file)?.content ?? '')?.file;
    const original = findProgram(lastName(copied ?? file), knowledge);
    if (original.spec) program = original;
  }
  const separator = program.spec?.separator;
  if (separator !== undefined && given.includes(separator)) return runEach(written, given, separator, outer);
  const args = program.implied ? [program.implied, ...given] : given;
  const line = parseLine(program.spec ?? UNKNOWN_PROGRAM, args);
  addInheritedOptions(line, program.spec, args, outer.state);

  let scope = outer;
  for (const folder of gather(line.grammar.chdir, (selector) => select(line, selector))) {
    scope = { ...scope, state: inFolder(scope.state, folderOf(folder, scope, true)) };
  }
  const command = recordCommand([program.name, ...args], scope, line);
  command.name = lastName(path)
    .toLowerCase()
    .replace(/\.exe$/, '');
  const connects = line.grammar.spec.connects ?? program.spec?.connects;
  const connection = connects && connectionOf(connects, line, scope);
  if (connection) command.connection = connection;
  const call: ProgramCall = { args, line, command, scope, site: siteOf(scope, program.name) };
  const other = program.spec && wrappedReading(program.spec, args, line, call.site);
  const script = file === undefined ? undefined : runExecutable(path, args, outer, command);
  const result = trackWorkingTree(call, follow(call, program.spec !== undefined || script !== undefined, other));
  const back = (state: Result['ok']): Result['ok'] =>
    state === scope.state ? outer.state : state && (scope === outer ? state : inFolder(state, cwdOf(outer)));
  return { ok: back(result.ok), failed: back(result.failed), output: script ?? result.output };
}
