import { readFileSync } from 'node:fs';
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

const load = once(() => {
  try {
    const shelf = openShelf(readFileSync(packagePath('dist', 'policy.shelf')));
    const wasm = readFileSync(packagePath('wasm', 'policy.wasm'));
    // Comparing with a copy takes microseconds, where a hash or a checksum would take milliseconds of a cold start.
    if (!wasm.equals(readFileSync(packagePath('dist', 'policy.wasm.copy')))) {
      throw new Error('wasm/policy.wasm is not the module that it was built with');
    }
    return { shelf, header: shelf.get('header') as BuiltInHeader, wasm };
  } catch (thrown) {
    throw new Error(`the built-in policy is damaged (${messageOf(thrown)})`);
  }
});

export const builtInRules = once((): RegoSource => {
  const { shelf, wasm } = load();
  return {
    layer: 'built-in',
    evaluate: wasmEvaluator(() => wasm),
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
