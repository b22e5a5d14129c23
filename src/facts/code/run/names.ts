import type { Node, NodeOf } from '../nodes.js';
import { applySpec } from './apply.js';
import { invoke } from './calls.js';
import { evaluate } from './evaluate.js';
import { fieldOf, indexInto } from './members.js';
import type { Run } from './run.js';
import { knownText, list, literal, orDefault, unknown, type Value } from './values.js';

const MAX_NAME_LENGTH = 200;

/** The library's thing of this name. One that the knowledge marks as a property has its value at once. */
export function named(run: Run, written: string): Value {
  if (written.length > MAX_NAME_LENGTH) return unknown();
  const name = run.library.usual(written);
  const spec = run.library.get(name);
  if (!spec?.property) return { ...unknown(), name };
  const value = run.constants.get(name) ?? applySpec(run, spec, { args: [], named: new Map() });
  if (spec.returns === 'arguments') run.constants.set(name, value);
  return { name, ...value };
}

export function importName(run: Run, { name, opened }: NodeOf<'import'>): Value {
  if (opened) run.opened.add(run.library.usual(name));
  return named(run, name);
}

/** A variable's value, or else the library's thing: a module needs no import to be recognised. */
export function lookUp(run: Run, name: string): Value {
  const value = run.scope.find(name)?.value;
  if (value) return value;
  run.spend(run.opened.size);
  for (const module of run.opened) if (run.library.get(`${module}.${name}`)) return named(run, `${module}.${name}`);
  return named(run, name);
}

export function resolveName(run: Run, name: string): Value {
  const value = lookUp(run, name);
  if (!run.language.callsNames || !/^[a-z_]/.test(name)) return value;
  const callable = value.closure
    ? value.closure.node.name === name
    : value.name === name && run.library.get(name)?.property !== true;
  return callable ? invoke(run, value, { args: [], named: new Map() }) : value;
}

function destructure(run: Run, { entries }: NodeOf<'collection'>, value: Value, declares?: 'block' | 'function'): void {
  for (const [index, entry] of entries.entries()) {
    const key = entry.key && knownText(evaluate(run, entry.key));
    const rest = value.items ? list(value.items.slice(index), value.open) : value;
    const part = entry.spread ? rest : key ? fieldOf(run, value, key) : indexInto(run, value, literal(String(index)));
    assign(run, entry.value, part, declares);
  }
}

export function assign(run: Run, target: Node, value: Value, declares?: 'block' | 'function'): Value {
  if (target.kind === 'name') {
    const { scope } = run;
    // Ruby's instance variables outlive the method that sets them.
    const home = declares === 'block' ? scope : !declares && target.name.startsWith('@') ? run.globals : scope.owner;
    const nearest = declares === 'block' ? undefined : scope.find(target.name);
    const variable = declares === 'function' ? scope.findLocal(target.name) : nearest;
    run.set(variable ?? home.declare(target.name), value);
  } else if (target.kind === 'collection') destructure(run, target, value, declares);
  else if (target.kind === 'assign')
    assign(run, target.target, orDefault(value, evaluate(run, target.value)), declares);
  else if (target.kind === 'member' || target.kind === 'index') {
    const { fields } = evaluate(run, target.object);
    const key = target.kind === 'member' ? target.name : knownText(evaluate(run, target.key));
    // A field may be set where it is not followed, so it never decides a test by itself.
    fields?.set(key ?? `?${fields.size}`, { ...value, truth: undefined });
  }
  return value;
}
