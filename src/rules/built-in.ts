// The rules that ship with the gate, and the policy that they make before any layer is applied.
import { fstatSync, openSync, readFileSync } from 'node:fs';
import { builtInKnowledge } from '../knowledge/built-in.js';
import { builtInData, unlessDamaged } from '../knowledge/built-in-data.js';
import { once } from '../support/lazy.js';
import { ownFolders } from '../support/own-command.js';
import { packagePath } from '../support/package-root.js';
import type { Policy } from '../types/policy.js';
import { wasmEvaluator } from './rego/evaluate.js';
import { type RegoSource, regoRuleSet } from './rego/rule-set.js';
import type { RegoRule } from './rego/types.js';
import { isStoredApart, type RouteIndex } from './routing.js';

const WRONG_MODULE = 'wasm/policy.wasm is not the module that it was built with';

/**
 * Opens the module now, so that an upgrade cannot swap it later. Most calls need no rule, so it is read and checked
 * only when one does.
 */
function openModule(size: number): () => Buffer {
  const module = openSync(packagePath('wasm', 'policy.wasm'), 'r');
  const copy = openSync(packagePath('dist', 'policy.wasm.copy'), 'r');
  if (fstatSync(module).size !== size) throw new Error(WRONG_MODULE);
  return once(() =>
    unlessDamaged(() => {
      // Comparing with a copy takes microseconds, where a hash or a checksum would take milliseconds of a cold start.
      const wasm = readFileSync(module);
      if (wasm.length !== size || !wasm.equals(readFileSync(copy))) throw new Error(WRONG_MODULE);
      return wasm;
    }),
  );
}

export const builtInRules = once((): RegoSource => {
  const { index, header } = builtInData();
  const wasm = unlessDamaged(() => openModule(header.wasmSize));
  const routes = once(() => new Map(Object.entries(index.get<RouteIndex>('routes') ?? {})));
  return {
    layer: 'built-in',
    evaluate: wasmEvaluator(wasm),
    ids: () => index.get('rules') as string[],
    about: (topic) => (isStoredApart(topic) ? index.get(`routes/${topic}`) : routes().get(topic)),
    rule: (id) => index.get(`rules/${id}`) as RegoRule,
  };
});

export const builtInPolicy = once((): Policy => {
  const { header } = builtInData();
  return {
    revision: header.revision,
    knowledge: builtInKnowledge(),
    settings: header.settings,
    gatePaths: ownFolders(),
    ruleSets: [regoRuleSet(builtInRules())],
    profile: 'standard',
    notices: [],
  };
});
