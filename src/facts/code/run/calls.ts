import type { Node, NodeOf } from '../nodes.js';
import { applySpec } from './apply.js';
import { evaluate, evaluateEntries } from './evaluate.js';
import { assign, lookUp, named } from './names.js';
import type { Call, Run } from './run.js';
import { Scope } from './scope.js';
import { type Closure, either, list, nothing, unknown, type Value } from './values.js';

const CONSTRUCTORS = ['__init__', 'constructor', 'initialize', '__construct'];
const SELF_NAMES = ['this', '$this', 'self'];
/** How often a costly function is followed for arguments that look the same. The variables around it may have changed. */
const MAX_REPEATS = 3;

function bindParameters(run: Run, { parameters }: NodeOf<'function'>, call: Call): void {
  const { implicit, passesSelf } = run.language;
  const takesSelf =
    passesSelf &&
    call.self &&
    parameters[0]?.target.kind === 'name' &&
    /^(?:self|cls)$/.test(parameters[0].target.name);
  const args = takesSelf && call.self ? [call.self, ...call.args] : call.args;
  if (call.self && !passesSelf) for (const name of SELF_NAMES) run.scope.declare(name).value = call.self;
  if (implicit) run.scope.declare(implicit.args).value = list([...args]);
  let position = 0;
  for (const { target, fallback, rest } of parameters) {
    const byName = target.kind === 'name' ? call.named.get(target.name.replace('$', '')) : undefined;
    const value = rest ? list(args.slice(position)) : (byName ?? args[position++]);
    assign(run, target, value ?? (fallback ? evaluate(run, fallback) : unknown()), 'block');
  }
}

/** A short account of a value, which tells apart the arguments that could make a function do something else. */
function signatureOf(value: Value | undefined, depth = 0): string {
  if (!value) return '';
  const inner = depth < 2 ? [...(value.items ?? []), ...(value.fields?.values() ?? [])] : [];
  const parts = inner.slice(0, 64).map((part) => signatureOf(part, depth + 1));
  return `${value.texts.join()}/${value.name}/${value.truth}/${value.origins.length}(${parts.join()})`;
}

function enter(run: Run, { node, scope }: Closure, call: Call): Value {
  if (run.active.has(node)) return unknown();
  const given = [...call.args, ...call.named.values()];
  const traced = given.some(({ origins, closure }) => origins.length > 0 || closure);
  if (run.idle.has(node) && !traced) return unknown();
  const signature = [call.self, ...given].map((value) => signatureOf(value)).join();
  run.spend(signature.length / 256);
  const results = run.results.get(node) ?? new Map();
  const earlier = results.get(signature);
  if (earlier?.count >= MAX_REPEATS && !traced) return earlier.value;

  const outer = run.returned;
  const isIdle = run.watchIdleness();
  const isCostly = run.watchCost();
  run.returned = [];
  run.active.add(node);
  const last = run.within(new Scope(scope), () => {
    bindParameters(run, node, call);
    if (run.language.implicit && !node.name && call.args[0])
      run.scope.declare(run.language.implicit.subject).value = call.args[0];
    return evaluate(run, node.body);
  });
  const givesLast = !run.halted && (node.body.kind !== 'block' || run.language.callsNames || run.language.windows);
  const value = either(givesLast ? [...run.returned, last] : run.returned.length > 0 ? run.returned : [unknown()]);
  run.active.delete(node);
  if (results.size > 0 && isIdle()) run.idle.add(node);
  run.returned = outer;
  if (run.halted === 'function') run.halted = undefined;
  run.results.set(node, results.set(signature, { value, count: (earlier?.count ?? 0) + Number(isCostly()) }));
  return value;
}

function instantiate(run: Run, { fields }: Value, call: Call): Value {
  run.spend((fields?.size ?? 0) / 8);
  const self: Value = { ...unknown(), fields: new Map(fields) };
  const closure = CONSTRUCTORS.map((name) => fields?.get(name)?.closure).find(Boolean);
  if (closure) enter(run, closure, { ...call, self });
  return self;
}

/** A library function is taken to call the functions that it is given, with what it yields. */
export function callBack(run: Run, call: Call, yielded: Value): void {
  for (const { closure } of [...call.args, ...call.named.values()]) {
    if (closure) run.repeatedly(() => enter(run, closure, { args: [yielded, yielded], named: new Map() }));
  }
}

export function invoke(run: Run, callee: Value, call: Call): Value {
  if (callee.closure) return enter(run, callee.closure, call);
  if (callee.role === 'class') return instantiate(run, callee, call);
  const spec = callee.name === undefined ? undefined : run.library.get(callee.name);
  if (spec) return applySpec(run, spec, call);
  // What a method returns is made from its object. A function's arguments are only used, as a key is to sign in.
  const origins = call.self?.origins ?? [];
  callBack(run, call, unknown(origins));
  return { ...(callee.name === undefined ? unknown() : named(run, `${callee.name}()`)), origins };
}

export function invokeMethod(run: Run, self: Value, name: string, call: Call): Value {
  const field = self.fields?.get(name);
  if (field) return invoke(run, field, { ...call, self });
  if (self.role === 'class' && name === 'new') return instantiate(run, self, call);

  const member = self.name === undefined ? undefined : run.library.usual(`${self.name}.${name}`);
  const general = !(member && run.library.get(member)) && run.library.get(`.${name}`) ? `.${name}` : member;
  return invoke(run, { ...unknown(), name: general }, { ...call, self });
}

function evaluateCallee(run: Run, callee: Node): Value {
  return callee.kind === 'name' ? lookUp(run, callee.name) : evaluate(run, callee);
}

export function evaluateCall(run: Run, { callee, args }: NodeOf<'call'>): Value {
  const subject = evaluateCallee(run, callee.kind === 'member' ? callee.object : callee);
  const { items, fields } = evaluateEntries(run, args);
  if (run.halted) return nothing();
  const call: Call = { args: items, named: fields };
  if (callee.kind === 'member') return invokeMethod(run, subject, callee.name, call);
  const result = invoke(run, subject, call);
  const bound = args[run.library.get(subject.name ?? '')?.binds ?? -1]?.value;
  if (bound) assign(run, bound, result);
  return result;
}
