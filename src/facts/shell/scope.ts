import type { Analysis, Computer, Site } from '../analysis.js';
import { absentName, CWD, either, State } from './state.js';

/** One run of a script, subshell or function. */
export interface Frame {
  /** The states in which `exit` or `return` left it. */
  left?: State;
  /** It is a function or a sourced file, which `exit` does not come back from. */
  returns?: boolean;
  /** Code that `trap` will run. */
  traps: string[];
  locals: Set<string>;
}

/** One turn of a loop, with the states in which `break` and `continue` left it. */
export interface Loop {
  broken?: State;
  continued?: State;
  outer?: Loop;
}

/** Everything around a piece of shell as it is followed. */
export interface ShellScope {
  analysis: Analysis;
  machine: Computer;
  state: State;
  /** What is left on the standard input. `read` takes from it. */
  input: { text: string };
  /** The text that the syntax tree's positions refer to. */
  source: string;
  /** The simple command being followed. */
  text: string;
  via: readonly string[];
  frame: Frame;
  /** The innermost loop. */
  loop?: Loop;
  /** The functions and script files being run, outermost first. */
  calls: readonly string[];
  /** It runs beside its parent, in a pipeline or the background. */
  forked: boolean;
  /** A branch that known values rule out is skipped. So it is in a script file; a typed command is judged whole. */
  skipsDeadCode: boolean;
}

/** The states in which a command may succeed and fail, and its standard output. With neither, it does not return. */
export interface Result {
  ok?: State;
  failed?: State;
  /** A test of known values ruled one of the two out. */
  decided?: boolean;
  output: string;
}

export const newFrame = (): Frame => ({ traps: [], locals: new Set() });

export const succeeds = (state: State, output = ''): Result => ({ ok: state, output });

export const mayFail = (state: State, output = ''): Result => ({ ok: state, failed: state, output });

export const decidedAs = (holds: boolean, state: State): Result => ({
  [holds ? 'ok' : 'failed']: state,
  output: '',
  decided: true,
});

export const negated = (result: Result): Result => ({ ...result, ok: result.failed, failed: result.ok });

export const afterwards = ({ ok, failed }: Result): State | undefined => either(ok, failed);

/** The result of running any one of several alternatives. */
export function anyOf(results: Result[]): Result {
  if (results.length === 1) return results[0] as Result;
  const outputs = [...new Set(results.map(({ output }) => output))];
  return {
    ok: results.reduce<State | undefined>((state, { ok }) => either(state, ok), undefined),
    failed: results.reduce<State | undefined>((state, { failed }) => either(state, failed), undefined),
    output: outputs.join(''),
    decided: results.every(({ decided }) => decided),
  };
}

/**
 * The same as `{ ...scope, ...changes }`. A spread gives each copy a shape of its own in V8, which slows down all the
 * code that reads a scope. So the steps that every command takes use this.
 */
export function changed(scope: ShellScope, changes: Partial<ShellScope>): ShellScope {
  const { analysis, machine, state, input, source, text, via, frame, loop, calls, forked, skipsDeadCode } = scope;
  const copy = { analysis, machine, state, input, source, text, via, frame, loop, calls, forked, skipsDeadCode };
  return Object.assign(copy satisfies Record<keyof ShellScope, unknown>, changes);
}

export function inFolder(state: State, cwd: string): State {
  return state.set(CWD, cwd, true);
}

export function cwdOf(scope: ShellScope): string {
  return scope.state.value(CWD) ?? scope.analysis.unknowns.mark('output', '$PWD');
}

export function siteOf(scope: ShellScope, program = ''): Site {
  const { analysis, machine, text, state } = scope;
  const isTestedAbsent = (path: string): boolean => state.value(absentName(path)) !== undefined;
  return { analysis, machine, cwd: cwdOf(scope), text, program, isTestedAbsent };
}

/** The scope of a shell that has just started. */
export function startScope(analysis: Analysis, machine: Computer, cwd: string, text: string): ShellScope {
  const state = inFolder(new State(), cwd);
  return {
    analysis,
    machine,
    state,
    input: { text: '' },
    source: '',
    text,
    via: [],
    frame: newFrame(),
    loop: undefined,
    calls: [],
    forked: false,
    skipsDeadCode: false,
  };
}
