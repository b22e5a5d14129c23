import { readFileSync } from 'node:fs';
import { checksum } from '../support/checksum.js';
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
  wasm: { size: number; checksum: number };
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

function unlessDamaged<Value>(read: () => Value): Value {
  try {
    return read();
  } catch (thrown) {
    throw new Error(`the built-in policy is damaged (${messageOf(thrown)})`);
  }
}

const load = once(() =>
  unlessDamaged(() => {
    const shelf = openShelf(readFileSync(packagePath('dist', 'policy.shelf')));
    const header = shelf.get('header') as BuiltInHeader;
    // Read now, so that a long-lived process keeps the module that belongs to its shelf through an upgrade.
    const wasm = readFileSync(packagePath('wasm', 'policy.wasm'));
    if (wasm.length !== header.wasm.size) throw new Error('wasm/policy.wasm has the wrong size');
    return { shelf, header, wasm };
  }),
);

function checkedWasm(): Buffer {
  const { header, wasm } = load();
  return unlessDamaged(() => {
    if (checksum(wasm) !== header.wasm.checksum) throw new Error('wasm/policy.wasm does not match its checksum');
    return wasm;
  });
}

export const builtInRules = once((): RegoSource => {
  const { shelf } = load();
  return {
    layer: 'built-in',
    evaluate: wasmEvaluator(checkedWasm),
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
