// Follows a program as far as its text allows. Where a test cannot be decided, it follows both ways.
import type { Entry, Node, NodeOf } from '../nodes.js';
import { evaluateCall } from './calls.js';
import { evaluateChoice, evaluateLoop } from './control.js';
import { fieldOf, indexInto } from './members.js';
import { assign, importName, resolveName } from './names.js';
import { evaluateOperations } from './operators.js';
import type { Run } from './run.js';
import { Scope } from './scope.js';
import { asText, concatenate, knownText, literal, nothing, originsOf, unknown, type Value } from './values.js';

export function evaluateAll(run: Run, body: Node[]): Value {
  for (const node of body) if (node.kind === 'function' && node.name) evaluate(run, node);
  let last = nothing();
  for (const node of body) {
    if (run.halted) break;
    last = evaluate(run, node);
  }
  return last;
}

export function evaluateEntries(run: Run, entries: Entry[]): Value & { items: Value[]; fields: Map<string, Value> } {
  const items: Value[] = [];
  const fields = new Map<string, Value>();
  const spreads: Value[] = [];
  for (const entry of entries) {
    const key = entry.key && evaluate(run, entry.key);
    const value = evaluate(run, entry.value);
    if (key) fields.set(knownText(key) ?? `?${fields.size}`, value);
    else if (!entry.spread) items.push(value);
    else {
      spreads.push(value);
      run.spend((value.items?.length ?? 0) + (value.fields?.size ?? 0));
      for (const [name, field] of value.fields ?? []) fields.set(name, field);
      if (!value.fields && !value.role) for (const item of value.items ?? [unknown(value.origins)]) items.push(item);
    }
  }
  const open = spreads.some((value) => value.open || !value.items);
  return { ...unknown(originsOf(spreads)), items, fields, open, role: spreads.find(({ role }) => role)?.role };
}

function evaluateCollection(run: Run, entries: Entry[]): Value {
  const value = evaluateEntries(run, entries);
  if (value.fields.size > 0 || value.role) return { ...value, items: undefined };
  return entries.length > 0 ? { ...value, fields: undefined } : value;
}

function evaluateClass(run: Run, { name, body }: NodeOf<'class'>): Value {
  const scope = new Scope(run.scope);
  run.within(scope, () => evaluateAll(run, body));
  const fields = new Map([...scope.variables].map(([key, { value }]) => [key, value ?? unknown()]));
  const made: Value = { ...unknown(), fields, role: 'class' };
  run.set(run.scope.declare(name), made);
  return made;
}

function dispatch(run: Run, node: Node): Value {
  switch (node.kind) {
    case 'unknown':
      return unknown();
    case 'text':
      if (node.parts.length === 1 && typeof node.parts[0] === 'string') return literal(node.parts[0]);
      return concatenate(
        node.parts.map((part) => (typeof part === 'string' ? literal(part) : asText(evaluate(run, part)))),
      );
    case 'name':
      return resolveName(run, node.name);
    case 'import':
      return importName(run, node);
    case 'member':
      return fieldOf(run, evaluate(run, node.object), node.name);
    case 'index':
      return indexInto(run, evaluate(run, node.object), evaluate(run, node.key));
    case 'call':
      return evaluateCall(run, node);
    case 'collection':
      return evaluateCollection(run, node.entries);
    case 'operation':
      return evaluateOperations(run, node);
    case 'not': {
      const { truth, given, narrows } = evaluate(run, node.operand);
      const flipped = narrows?.map((each) => ({ ...each, holds: !each.holds }));
      return { ...unknown(), truth: truth === undefined ? undefined : !truth, given, narrows: flipped };
    }
    case 'assign':
      return assign(run, node.target, evaluate(run, node.value), node.declares);
    case 'global':
      for (const name of node.names)
        run.scope.owner.variables.set(name, run.scope.find(name) ?? run.globals.declare(name));
      return nothing();
    case 'function': {
      const value: Value = { ...unknown(), closure: { node, scope: run.scope } };
      if (node.name) run.set(run.scope.owner.declare(node.name), value);
      return value;
    }
    case 'class':
      return evaluateClass(run, node);
    case 'block':
      return run.within(new Scope(run.scope, 'block'), () => evaluateAll(run, node.body));
    case 'choice':
      return evaluateChoice(run, node.branches);
    case 'loop':
      return evaluateLoop(run, node);
    case 'try': {
      const value = evaluate(run, node.body);
      run.halted = undefined;
      return value;
    }
    case 'return':
      run.returned.push(evaluate(run, node.value));
      run.halted ??= 'function';
      return nothing();
  }
}

export function evaluate(run: Run, node: Node): Value {
  run.descend();
  return run.ascend(dispatch(run, node));
}
