import { forEachChild, type ParsedScript, parse, type SyntaxNode } from 'unbash';
import { type Budget, LIMITS, LimitReached, TOO_LONG } from '../limits.js';
import { runList } from './control.js';
import { otherReadings } from './rereading.js';
import { afterwards, changed, newFrame, type Result, type ShellScope } from './scope.js';

/** Unclosed substitutions can cost the parser the cube of a text's length. Up to here, that is still quick. */
const ALWAYS_QUICK = 2048;

function parseInTime(source: string, budget: Budget): ParsedScript {
  if (source.length <= ALWAYS_QUICK) return parse(source);
  return budget.interruptible(() => {
    const script = parse(source);
    // Words and nested scripts are parsed when they are first looked at.
    const pending: SyntaxNode[] = [script];
    for (let next = pending.pop(); next; next = pending.pop()) forEachChild(next, (child) => void pending.push(child));
    return script;
  });
}

/** The parser is tolerant: it reports errors on each nested script, and still gives what it understood. */
export function runParsed(script: ParsedScript, scope: ShellScope): Result {
  const source = script.source ?? scope.source;
  const [error] = script.errors ?? [];
  if (error) {
    const { budget } = scope.analysis;
    const text = source.slice(script.pos, script.end) || source;
    for (const other of budget.interruptible(() => otherReadings(text))) {
      const reread = parseInTime(other, budget);
      if (!reread.errors?.length) return runList(reread.commands, changed(scope, { source: other }));
    }
    // A message may quote a token of the source, which is then redacted with the rest of the facts.
    scope.analysis.gaps.push({ kind: 'syntax', cause: error.message, text });
  }
  return runList(script.commands, changed(scope, { source }));
}

/** Follows shell text in the current shell, as `eval` does. */
export function runSource(source: string, scope: ShellScope): Result {
  if (source.length > LIMITS.source) throw new LimitReached(TOO_LONG);
  const { budget } = scope.analysis;
  budget.spend('text', source.length);
  return budget.nested(() => runParsed(parseInTime(source, budget), changed(scope, { source })));
}

/** Follows something in a shell of its own, with its traps, and returns its output. */
export function inSubshell(scope: ShellScope, run: (inner: ShellScope) => Result): string {
  const frame = newFrame();
  const result = scope.analysis.budget.nested(() => run(changed(scope, { frame })));
  const state = afterwards(result) ?? frame.left ?? scope.state;
  const trapped = frame.traps.map((code) => runSource(code, changed(scope, { state, frame: newFrame() })).output);
  return result.output + trapped.join('');
}
