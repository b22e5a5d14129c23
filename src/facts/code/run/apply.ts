import type { FunctionSpec } from '../../../types/language.js';
import { callBack } from './calls.js';
import { runCode } from './embedded.js';
import { changeFolder, touchFiles } from './files.js';
import { flow, put } from './flows.js';
import { holds, pick } from './picks.js';
import { startProcesses } from './processes.js';
import { CALLS_BACK, resultOf } from './results.js';
import type { Call, Run } from './run.js';
import { knownText, originsOf, unknown, type Value } from './values.js';

const ACTS = [
  'shell',
  'exec',
  'command',
  'code',
  'script',
  'read',
  'write',
  'append',
  'edit',
  'open',
  'delete',
  'chdir',
  'send',
  'upload',
  'statement',
] as const;

function addStatement(run: Run, { statement }: FunctionSpec, call: Call): void {
  if (!statement) return;
  const { language, verb, object = '' } = statement;
  const [subject] = pick(run, call, statement.target);
  const [filter] = pick(run, call, statement.filter);
  const member = subject?.name?.split('.').at(-1) ?? '';
  // The shell's `db`, and what a call returns, have no name of their own.
  const target = knownText(subject) ?? (member === 'db' || member.endsWith(')') ? '' : member);
  const isEmpty =
    filter?.fields?.size === 0 || filter?.items?.length === 0 || knownText(filter)?.replaceAll(' ', '') === '{}';
  const text = `${verb} ${object} ${target}`.trim();
  run.steps.addStatement({ language, verb, object, target, filtered: filter !== undefined && !isEmpty, text });
}

function print(run: Run, spec: FunctionSpec, call: Call): void {
  const values = pick(run, call, spec.print);
  const [handle] = pick(run, call, spec.into);
  if (handle) put(run, values, handle);
  else flow(run, values, 'conversation');
}

/** Does what the knowledge says of a function, and gives its result. */
export function applySpec(run: Run, spec: FunctionSpec, call: Call): Value {
  if ((spec.when !== undefined && !holds(run, call, spec.when)) || holds(run, call, spec.unless)) {
    return applySpec(run, spec.otherwise ?? {}, call);
  }
  const folder = run.folders.at(-1);
  const acts = ACTS.some((key) => spec[key] !== undefined);
  const origins = acts ? [...touchFiles(run, spec, call), ...startProcesses(run, spec, call)] : [];
  const evaluated = acts ? runCode(run, spec, call) : undefined;
  if (acts) run.activity++;
  addStatement(run, spec, call);
  if (spec.print !== undefined) print(run, spec, call);

  const made = spec.returns ? resultOf(run, spec, call) : (evaluated ?? unknown());
  const result =
    origins.length > 0 && spec.returns !== 'nothing' ? { ...made, origins: [...made.origins, ...origins] } : made;
  if (spec.fills && call.self) call.self.origins = originsOf([call.self, result]);
  const typed = spec.type ? { ...result, name: spec.type } : result;
  if (!spec.defers && !CALLS_BACK.includes(spec.returns ?? '')) callBack(run, call, typed);
  // With a block, as in Ruby, the change of folder lasts only for that block.
  if (spec.chdir !== undefined && call.args.some(({ closure }) => closure)) changeFolder(run, { ...unknown(), folder });
  if (spec.forks) run.forks++;
  if (spec.exits) run.halted = 'program';
  return typed;
}
