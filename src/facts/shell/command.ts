import type { Assignment, Command } from 'unbash';
import { gather } from '../../support/lists.js';
import { own } from '../../support/text.js';
import { recordCommand, runProgram } from '../programs/run.js';
import { BUILTINS, DECLARATIONS, declare } from './builtins.js';
import { run } from './control.js';
import { enterCall, isRepeated } from './recursion.js';
import { withRedirects } from './redirects.js';
import { anyOf, mayFail, newFrame, type Result, type ShellScope, succeeds } from './scope.js';
import { runSource } from './script.js';
import { aliasName, either, functionName, type Variable } from './state.js';
import { assign } from './variables.js';
import { expandText, expandWord } from './words.js';

function callFunction(
  name: string,
  definition: NonNullable<Variable['definition']>,
  args: string[],
  scope: ShellScope,
): Result {
  if (scope.calls.includes(name) && scope.forked && args.length === 0)
    recordCommand([name], scope).traits.push('fork-bomb');
  const calls = enterCall(name, args, scope);
  if (!calls) return mayFail(scope.state);
  if (isRepeated(definition, args, scope))
    return mayFail(scope.state, scope.analysis.unknowns.mark('set', `$(${name})`));
  const { node, source } = definition;

  const frame = { ...newFrame(), traps: scope.frame.traps, returns: true };
  const inner = {
    ...scope,
    source,
    frame,
    state: scope.state.set('@', args),
    calls,
    forked: false,
  };
  const { ok, failed, output } = scope.analysis.budget.nested(() => run(node.body, inner));
  const back = (state: Result['ok']): Result['ok'] =>
    either(state, frame.left)?.restore(['@', ...frame.locals], scope.state);
  return { ok: back(ok), failed: back(failed), output };
}

/** Runs a builtin or a program, as `command` does. */
export function runUnshadowed(argv: string[], scope: ShellScope): Result {
  const [name = '', ...args] = argv;
  const builtin = own(BUILTINS, name);
  if (!builtin) return runProgram(argv, scope);
  return builtin(args, scope, recordCommand(argv, scope));
}

/** Runs a function, an alias, a builtin or a program, as the shell does. */
export function dispatch(argv: string[], scope: ShellScope): Result {
  const [name = '', ...args] = argv;
  const results = scope.state
    .candidates(functionName(name))
    .map((variable) =>
      variable?.definition ? callFunction(name, variable.definition, args, scope) : runUnshadowed(argv, scope),
    );
  // Whether aliases are expanded depends on the shell's options, so both readings are followed.
  const alias = scope.state.value(aliasName(name));
  if (alias !== undefined) {
    const state = scope.state.with(aliasName(name), [undefined]).set('@', args);
    results.push(mayFail(scope.state, runSource(`${alias} "$@"`, { ...scope, state }).output));
  }
  return anyOf(results);
}

/** The parser takes `alias name=value` for an assignment. To the builtin it is one word. */
function spell({ name, value, text }: Assignment, scope: ShellScope): string {
  return value.type === 'Word' ? `${name}=${expandText(value, scope)}` : text;
}

/** One simple command. `scope` is this call's own, as expansions may change its state. */
export function runCommand(node: Command, scope: ShellScope): Result {
  const { budget } = scope.analysis;
  budget.spend('commands');
  budget.spend('text', scope.text.length);
  const assignments = node.prefix.filter((item) => item.type === 'Assignment');
  if (node.name && DECLARATIONS.includes(node.name.value)) {
    return withRedirects(node.redirects, scope, (inner) => declare(node, { ...inner }));
  }

  const words = node.name ? [node.name, ...node.args] : [];
  const argv = gather(words, (word) => (word.type === 'Word' ? expandWord(word, scope) : [spell(word, scope)]));
  const before = scope.state;
  const temporary = argv.length > 0;
  for (const assignment of assignments) scope.state = assign(assignment, scope, temporary || undefined);

  return withRedirects(node.redirects, scope, (inner) => {
    // `$(<file)` gives the file's content.
    if (!temporary)
      return succeeds(inner.state, assignments.length === 0 && inner.input !== scope.input ? inner.input.text : '');
    const result = dispatch(argv, inner);
    if (assignments.length === 0) return result;
    const { ok, failed, output } = result;
    const names = assignments.map(({ name }) => name);
    return {
      ok: ok?.restore(names, before),
      failed: failed === ok ? ok?.restore(names, before) : failed?.restore(names, before),
      output,
    };
  });
}
