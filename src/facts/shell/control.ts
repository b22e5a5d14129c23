// Lists, pipelines and conditionals. Every branch that may run is followed, and their states are joined.
import type { AndOr, Case, CommandNode, CompoundList, If, Pipeline, Statement } from 'unbash';
import { isPlain } from '../marks.js';
import { matchesMarked } from '../paths/glob.js';
import { withEachChoice } from './choices.js';
import { runCommand } from './command.js';
import { runArithmetic, runTest } from './conditions.js';
import { runCounted, runFor, runWhile } from './loops.js';
import { withRedirects } from './redirects.js';
import { afterwards, anyOf, changed, mayFail, negated, type Result, type ShellScope, succeeds } from './scope.js';
import { inSubshell } from './script.js';
import { EXITS_ON_ERROR, either, functionName, type State } from './state.js';
import { expandText } from './words.js';
import { withForcedRedirects } from './zsh.js';

type Node = CommandNode | Pipeline | AndOr | CompoundList;

/** Follows a node from `state`. Without one the node cannot be reached, though a typed command is still judged. */
function runFrom(state: State | undefined, node: Node, scope: ShellScope): Result {
  if (state) return run(node, changed(scope, { state }));
  return { output: scope.skipsDeadCode ? '' : run(node, scope).output };
}

/** Commands such as `mkdir` are taken to succeed, but only a test of known values rules the other branch out. */
function unreached(condition: Result, scope: ShellScope): ShellScope {
  return condition.decided ? scope : changed(scope, { skipsDeadCode: false });
}

export function runList(statements: readonly Statement[], scope: ShellScope): Result {
  let result = succeeds(scope.state);
  let last = scope.state;
  let output = '';
  for (const { command, background } of statements) {
    const state = afterwards(result);
    last = state ?? last;
    if (background)
      result = {
        ok: state,
        output: inSubshell(changed(scope, { state: last, forked: true }), (inner) => runFrom(state, command, inner)),
      };
    else result = runFrom(state, command, changed(scope, { state: last }));
    if (result.ok && command.type === 'Command' && last.value(EXITS_ON_ERROR) && statements.length > 1)
      result = { ...result, failed: undefined };
    output += result.output;
  }
  return { ok: result.ok, failed: result.failed, decided: result.decided, output };
}

function runAndOr({ commands, operators }: AndOr, scope: ShellScope): Result {
  let result = run(commands[0] as Node, scope);
  operators.forEach((operator, index) => {
    const { ok, failed, output, decided } = result;
    const entered = operator === '&&' ? ok : failed;
    const inner = entered ? scope : unreached(result, scope);
    const next = runFrom(entered, commands[index + 1] as Node, changed(inner, { state: ok ?? failed ?? scope.state }));
    const skipped = operator === '&&' ? { failed } : { ok };
    result = {
      ok: either(next.ok, skipped.ok),
      failed: either(next.failed, skipped.failed),
      output: output + next.output,
      decided: decided && (!entered || next.decided),
    };
  });
  return result;
}

function runPipeline({ commands, prefixes }: Pipeline, scope: ShellScope): Result {
  if (commands.length === 1) {
    const result = run(commands[0] as Node, scope);
    const inverts = prefixes.filter(({ type }) => type === 'Negation').length % 2 === 1;
    return inverts ? negated(result) : result;
  }
  let { input } = scope;
  for (const command of commands)
    input = { text: inSubshell(changed(scope, { input, forked: true }), (inner) => run(command, inner)) };
  return mayFail(scope.state, commands.length > 0 ? input.text : '');
}

function runIf(node: If, scope: ShellScope): Result {
  const branches: Result[] = [];
  let remaining: State | undefined = scope.state;
  let otherwise = scope;
  let output = '';
  for (const { clause, then } of [node, ...node.elif]) {
    const condition = runFrom(remaining, clause, otherwise);
    output += condition.output;
    branches.push(runFrom(condition.ok, then, remaining && !condition.ok ? unreached(condition, scope) : otherwise));
    if (remaining && !condition.failed) otherwise = unreached(condition, scope);
    remaining = condition.failed;
  }
  const last = node.else ? runFrom(remaining, node.else, otherwise) : { ok: remaining, output: '' };
  const result = anyOf([...branches, last]);
  return { ...result, output: output + result.output };
}

function runCase({ word, items }: Case, scope: ShellScope): Result {
  const value = expandText(word, scope);
  const branches: Result[] = [];
  let remaining: State | undefined = scope.state;
  let fallen: State | undefined;
  for (const { pattern, body, terminator } of items) {
    const globs = pattern.map((alternative) => expandText(alternative, scope, true));
    const decided = scope.skipsDeadCode && isPlain(value) && pattern.every(({ text }) => !/[$`(]/.test(text));
    const matches =
      pattern.some(({ text }) => text === '*') || (decided && globs.some((glob) => matchesMarked(glob, value)));
    const result = runFrom(either(decided && !matches ? undefined : remaining, fallen), body, scope);
    fallen = terminator === ';&' || terminator === ';;&' ? afterwards(result) : undefined;
    if (matches && terminator !== ';;&') remaining = undefined;
    branches.push(result);
  }
  return anyOf([...branches, { ok: remaining, output: '' }]);
}

export function run(node: Node, scope: ShellScope): Result {
  const text = (): string => scope.source.slice(node.pos, node.end);
  switch (node.type) {
    case 'Command': {
      const forced = node.redirects.length > 0 ? withForcedRedirects(node) : undefined;
      const readings = forced ? [forced, node] : [node];
      return anyOf(readings.map((reading) => withEachChoice(reading, changed(scope, { text: text() }), runCommand)));
    }
    case 'CompoundList':
      return runList(node.commands, scope);
    case 'AndOr':
      return runAndOr(node, scope);
    case 'Pipeline':
      return runPipeline(node, scope);
    case 'BraceGroup':
      return run(node.body, scope);
    case 'Subshell':
    case 'Coproc':
      return mayFail(
        scope.state,
        inSubshell(scope, (inner) => run(node.body, inner)),
      );
    case 'Redirected':
      return withRedirects(node.redirects, changed(scope, { text: text() }), (inner) => run(node.command, inner));
    case 'Function':
      return succeeds(
        scope.state.with(functionName(node.name.value), [{ values: [], definition: { node, source: scope.source } }]),
      );
    case 'If':
      return runIf(node, scope);
    case 'Case':
      return runCase(node, { ...scope });
    case 'For':
    case 'Select':
      return runFor(node, { ...scope });
    case 'While':
      return runWhile(node, scope);
    case 'ArithmeticFor':
      return runCounted(node, scope);
    case 'ArithmeticCommand':
      return runArithmetic(node.expression, scope);
    case 'TestCommand':
      return runTest(node.expression, changed(scope, { text: text() }));
  }
}
