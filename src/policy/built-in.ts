import { fstatSync, openSync, readFileSync } from 'node:fs';
import { messageOf } from '../support/errors.js';
import { once } from '../support/lazy.js';
import { packagePath } from '../support/package-root.js';
import { openShelf, type Shelf } from '../support/shelf.js';
import { own } from '../support/text.js';
import type { Knowledge, KnowledgeSection } from '../types/knowledge.js';
import type { Policy } from '../types/policy.js';
import type { Settings } from '../types/settings.js';
import type { RegoRule } from './catalogue.js';
import { type RegoSource, regoRuleSet } from './rego-rules.js';
import { wasmEvaluator } from './wasm.js';

export interface BuiltInHeader {
  revision: string;
  wasmSize: number;
  settings: Settings;
}

/** Shelved entry by entry, as `SECTION/NAME` with the names under `SECTION`. Other sections are shelved whole. */
export const SPLIT_SECTIONS: KnowledgeSection[] = ['programs', 'secrets'];

function shelfKnowledge(shelf: Shelf): Knowledge {
  const joined = new Map<KnowledgeSection, unknown>();
  function all(section: KnowledgeSection): unknown {
    if (!SPLIT_SECTIONS.includes(section)) return shelf.get(section);
    if (!joined.has(section)) {
      const names = shelf.get<string[]>(section) ?? [];
      joined.set(section, Object.fromEntries(names.map((name) => [name, shelf.get(`${section}/${name}`)])));
    }
    return joined.get(section);
  }
  return {
    all: <Entry>(section: KnowledgeSection) => all(section) as Record<string, Entry>,
    prepared: (section) => shelf.get(`prepared/${section}`),
    get: (section, name) =>
      SPLIT_SECTIONS.includes(section) ? shelf.get(`${section}/${name}`) : own(shelf.get(section), name),
  };
}

const STRANGER = 'wasm/policy.wasm is not the module that it was built with';

function unlessDamaged<Value>(read: () => Value): Value {
  try {
    return read();
  } catch (thrown) {
    throw new Error(`the built-in policy is damaged (${messageOf(thrown)})`);
  }
}

/** Most calls need no rule, so the module is opened at once, and read and compared only when one does. */
function openModule(size: number): () => Buffer {
  const module = openSync(packagePath('wasm', 'policy.wasm'), 'r');
  const copy = openSync(packagePath('dist', 'policy.wasm.copy'), 'r');
  if (fstatSync(module).size !== size) throw new Error(STRANGER);
  return once(() =>
    unlessDamaged(() => {
      // Comparing with a copy takes microseconds, where a hash or a checksum would take milliseconds of a cold start.
      const wasm = readFileSync(module);
      if (wasm.length !== size || !wasm.equals(readFileSync(copy))) throw new Error(STRANGER);
      return wasm;
    }),
  );
}

const load = once(() =>
  unlessDamaged(() => {
    const shelf = openShelf(packagePath('dist', 'policy.shelf'));
    const header = shelf.get('header') as BuiltInHeader;
    return { shelf, header, wasm: openModule(header.wasmSize) };
  }),
);

export const builtInRules = once((): RegoSource => {
  const { shelf, wasm } = load();
  return {
    layer: 'built-in',
    evaluate: wasmEvaluator(wasm),
    ids: () => shelf.get('rules') as string[],
    about: (topic) => shelf.get(`routes/${topic}`),
    rule: (id) => shelf.get(`rules/${id}`) as RegoRule,
  };
});

/** The packs and knowledge that ship with the gate, under no layer. */
export const builtInPolicy = once((): Policy => {
  const { shelf, header } = load();
  return {
    revision: header.revision,
    knowledge: shelfKnowledge(shelf),
    settings: header.settings,
    gatePaths: ['bin', 'dist', 'wasm'].map((folder) => packagePath(folder)),
    ruleSets: [regoRuleSet(builtInRules())],
    profile: 'standard',
    notices: [],
  };
});
