// Lists, pipelines, conditionals and loops. Every branch that may run is followed, and their states are joined.
import type { AndOr, Case, CommandNode, CompoundList, For, If, Pipeline, Select, Statement, While } from 'unbash';
import { isPlain } from '../marks.js';
import { matchesGlob } from '../paths/glob.js';
import { withEachChoice } from './choices.js';
import { runCommand } from './command.js';
import { runArithmetic, runTest } from './conditions.js';
import { withRedirects } from './redirects.js';
import { afterwards, anyOf, mayFail, type Result, type Scope, succeeds } from './scope.js';
import { inSubshell } from './script.js';
import { EXITS_ON_ERROR, either, functionName, type State } from './state.js';
import { variableValues } from './variables.js';
import { expandText, expandWord } from './words.js';

type Node = CommandNode | Pipeline | AndOr | CompoundList;

/** Follows a node from `state`. Without one the node cannot be reached, though a typed command is still judged. */
function runFrom(state: State | undefined, node: Node, scope: Scope): Result {
  if (state) return run(node, { ...scope, state });
  return { output: scope.skipsDeadCode ? '' : run(node, scope).output };
}

export function runList(statements: readonly Statement[], scope: Scope): Result {
  let result = succeeds(scope.state);
  let last = scope.state;
  let output = '';
  for (const { command, background } of statements) {
    const state = afterwards(result);
    last = state ?? last;
    if (background)
      result = {
        ok: state,
        output: inSubshell({ ...scope, state: last, forked: true }, (inner) => runFrom(state, command, inner)),
      };
    else result = runFrom(state, command, { ...scope, state: last });
    if (result.ok && command.type === 'Command' && last.value(EXITS_ON_ERROR) && statements.length > 1)
      result = { ...result, failed: undefined };
    output += result.output;
  }
  return { ...result, output };
}

function runAndOr({ commands, operators }: AndOr, scope: Scope): Result {
  let result = run(commands[0] as Node, scope);
  operators.forEach((operator, index) => {
    const { ok, failed, output } = result;
    const next = runFrom(operator === '&&' ? ok : failed, commands[index + 1] as Node, {
      ...scope,
      state: ok ?? failed ?? scope.state,
    });
    const skipped = operator === '&&' ? { failed } : { ok };
    result = {
      ok: either(next.ok, skipped.ok),
      failed: either(next.failed, skipped.failed),
      output: output + next.output,
    };
  });
  return result;
}

function runPipeline({ commands, prefixes }: Pipeline, scope: Scope): Result {
  if (commands.length === 1) {
    const { ok, failed, output } = run(commands[0] as Node, scope);
    const negated = prefixes.filter(({ type }) => type === 'Negation').length % 2 === 1;
    return negated ? { ok: failed, failed: ok, output } : { ok, failed, output };
  }
  let { input } = scope;
  for (const command of commands)
    input = { text: inSubshell({ ...scope, input, forked: true }, (inner) => run(command, inner)) };
  return mayFail(scope.state, commands.length > 0 ? input.text : '');
}

function runIf(node: If, scope: Scope): Result {
  const branches: Result[] = [];
  let remaining: State | undefined = scope.state;
  let output = '';
  for (const { clause, then } of [node, ...node.elif]) {
    const condition = runFrom(remaining, clause, scope);
    output += condition.output;
    branches.push(runFrom(condition.ok, then, scope));
    remaining = condition.failed;
  }
  const result = anyOf([...branches, node.else ? runFrom(remaining, node.else, scope) : { ok: remaining, output: '' }]);
  return { ...result, output: output + result.output };
}

function runCase({ word, items }: Case, scope: Scope): Result {
  const value = expandText(word, scope);
  const branches: Result[] = [];
  let remaining: State | undefined = scope.state;
  let fallen: State | undefined;
  for (const { pattern, body, terminator } of items) {
    const globs = pattern.map((alternative) => expandText(alternative, scope, true));
    const decided = scope.skipsDeadCode && isPlain(value) && pattern.every(({ text }) => !/[$`(]/.test(text));
    const matches =
      pattern.some(({ text }) => text === '*') || (decided && globs.some((glob) => matchesGlob(glob, value)));
    const result = runFrom(either(decided && !matches ? undefined : remaining, fallen), body, scope);
    fallen = terminator === ';&' || terminator === ';;&' ? afterwards(result) : undefined;
    if (matches && terminator !== ';;&') remaining = undefined;
    branches.push(result);
  }
  return anyOf([...branches, { ok: remaining, output: '' }]);
}

function runFor({ name, wordlist, body }: For | Select, scope: Scope): Result {
  const words = wordlist ? wordlist.flatMap((word) => expandWord(word, scope)) : variableValues('@', scope);
  const counts = words.length > 3 && words.every((word) => /^\d+$/.test(word));
  const values = new Set(counts ? [words[0] as string, words.at(-1) as string] : words);
  if (values.size === 0) return succeeds(scope.state, runFrom(undefined, body, scope).output);
  let { state } = scope;
  let output = '';
  for (const value of values) {
    const result = run(body, { ...scope, state: state.set(name.value, value), skipsDeadCode: false });
    state = afterwards(result) ?? state;
    output += result.output;
  }
  return mayFail(state, output);
}

/** The body is followed once for each line that `read` takes, and again when its first turn changed anything. */
function runWhile({ kind, clause, body }: While, outer: Scope): Result {
  const scope = { ...outer, skipsDeadCode: false };
  let { state } = scope;
  let output = '';
  for (let turn = 0; ; turn++) {
    const unread = scope.input.text.length;
    const condition = run(clause, { ...scope, state });
    const reads = scope.input.text.length < unread;
    const entered = (kind === 'while' ? condition.ok : condition.failed) ?? state;
    const result = run(body, { ...scope, state: entered });
    output += condition.output + result.output;
    const next = afterwards(result) ?? state;
    const again = reads ? scope.input.text !== '' : turn === 0 && next !== entered;
    state = reads ? next : state.join(next);
    if (!again) return mayFail(state, output);
  }
}

export function run(node: Node, scope: Scope): Result {
  const text = (): string => scope.source.slice(node.pos, node.end);
  switch (node.type) {
    case 'Command':
      return withEachChoice(node, { ...scope, text: text() }, runCommand);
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
      return withRedirects(node.redirects, { ...scope, text: text() }, (inner) => run(node.command, inner));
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
    case 'ArithmeticFor': {
      const state = runArithmetic([node.initialize, node.test, node.update], scope);
      const result = run(node.body, { ...scope, state, skipsDeadCode: false });
      return mayFail(either(state, afterwards(result)) as State, result.output);
    }
    case 'ArithmeticCommand':
      return mayFail(runArithmetic([node.expression], scope));
    case 'TestCommand':
      return runTest(node, { ...scope, text: text() });
  }
}
