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
import type { RouteIndex } from './routing.js';
import { wasmEvaluator } from './wasm.js';

/** The shelf's first entry. Programs and each pack's rules are shelved in groups, to keep the index short. */
export interface BuiltInHeader {
  revision: string;
  wasmChecksum: number;
  settings: Settings;
  routes: RouteIndex;
}

export const programShelfKey = (name: string): string => `programs/${name.slice(0, 2)}`;
export const ruleShelfKey = (id: string): string => `rules/${id.slice(0, id.indexOf('.'))}`;

function shelfKnowledge(shelf: Shelf): Knowledge {
  const programs = once(() =>
    Object.assign({}, ...shelf.keys().flatMap((key) => (key.startsWith('programs/') ? [shelf.get(key)] : []))),
  );
  const all = <Entry>(section: KnowledgeSection): Record<string, Entry> =>
    section === 'programs' ? programs() : (shelf.get(section) as Record<string, Entry>);
  return {
    all,
    prepared: (section) => shelf.get(`prepared/${section}`),
    get: (section, name) => own(shelf.get(section === 'programs' ? programShelfKey(name) : section), name),
  };
}

const load = once(() => {
  try {
    const shelf = openShelf(readFileSync(packagePath('dist', 'policy.shelf')));
    const header = shelf.get('header') as BuiltInHeader;
    const wasm = readFileSync(packagePath('wasm', 'policy.wasm'));
    if (checksum(wasm) !== header.wasmChecksum) throw new Error('wasm/policy.wasm does not match its checksum');
    return { shelf, header, wasm };
  } catch (thrown) {
    throw new Error(`the built-in policy is damaged (${messageOf(thrown)})`);
  }
});

export const builtInRules = once((): RegoSource => {
  const { shelf, header, wasm } = load();
  return {
    layer: 'built-in',
    evaluate: wasmEvaluator(() => wasm),
    ids: () => [...new Set(Object.values(header.routes).flat())].sort(),
    about: (topic) => own(header.routes, topic),
    rule: (id) => shelf.get<Record<string, RegoRule>>(ruleShelfKey(id))?.[id] as RegoRule,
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
