// Each of these costs a cold hook several milliseconds, so code on its path loads them only on first use.
import { packagePath } from './package-root.js';
import { load } from './self.js';

/** Runs `make` once, on the first call. */
export function once<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}

/** Runs `make` once for each text, and keeps every answer. */
export function remembered<Value>(make: (text: string) => Value): (text: string) => Value {
  const known = new Map<string, Value>();
  return (text) => {
    if (!known.has(text)) known.set(text, make(text));
    return known.get(text) as Value;
  };
}

const builtin = <Module>(name: string): (() => Module) => once(() => load(name) as Module);
const vendored = <Module>(name: string): (() => Module) =>
  once(() => load(packagePath('dist', 'vendor', `${name}.cjs`)) as Module);

export const childProcess = builtin<typeof import('node:child_process')>('node:child_process');
export const crypto = builtin<typeof import('node:crypto')>('node:crypto');
export const net = builtin<typeof import('node:net')>('node:net');
export const os = builtin<typeof import('node:os')>('node:os');
export const vm = builtin<typeof import('node:vm')>('node:vm');

export const jsonc = vendored<typeof import('jsonc-parser')>('jsonc-parser');
export const picomatch = vendored<typeof import('picomatch')>('picomatch');
export const re2js = vendored<typeof import('re2js')>('re2js');
export const tar = vendored<typeof import('tar')>('tar');
export const toml = vendored<typeof import('smol-toml')>('smol-toml');
export const yaml = vendored<typeof import('yaml')>('yaml');
