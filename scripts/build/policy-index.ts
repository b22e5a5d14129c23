import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { byLanguage } from '../../src/facts/code/interpret/library.js';
import { indexPaths, type PathKind } from '../../src/facts/paths/patterns.js';
import { withAliases } from '../../src/knowledge/aliases.js';
import { SPLIT_SECTIONS } from '../../src/knowledge/built-in.js';
import type { BuiltInHeader } from '../../src/knowledge/built-in-data.js';
import { readRegoRule } from '../../src/rules/rego/compile/metadata.js';
import { type Row, readRow } from '../../src/rules/rego/compile/rows.js';
import type { RegoRule } from '../../src/rules/rego/types.js';
import { indexRoutes, isStoredApart } from '../../src/rules/routing.js';
import type { DetectorSpec } from '../../src/secrets/detector.js';
import { packKeywords } from '../../src/secrets/prefilter.js';
import { packIndexedFile } from '../../src/support/indexed-file.js';
import { isRecord } from '../../src/support/text.js';
import type { KnowledgeData, KnowledgeSection } from '../../src/types/knowledge.js';
import type { LanguageEntry } from '../../src/types/language.js';
import type { ProgramSpec } from '../../src/types/program.js';
import { filesIn, readAs, write } from '../files.js';

const parseYaml = <Value>(text: string): Value => parse(text, { merge: true, maxAliasCount: -1 });

function readRules(): RegoRule[] {
  const packages = filesIn('policies/packs', '.rego').flatMap((path) => readAs(path, readRegoRule) ?? []);
  const rows = filesIn('policies/packs', '.rows.yaml').flatMap((path) =>
    readAs(path, (text) => parseYaml<Row[]>(text).map(readRow)),
  );
  const rules = [...packages, ...rows];
  const twin = rules.find(({ id }, index) => rules.findIndex((rule) => rule.id === id) !== index);
  if (twin) throw new Error(`two rules have the id ${twin.id}`);
  return rules;
}

/** Examples and sources are for tests and readers, so the hook does not carry them. */
function readSection<Entry>(section: KnowledgeSection): Record<string, Entry> {
  const folder = `policies/knowledge/${section}`;
  const entries = new Map<string, Entry>();
  for (const path of existsSync(folder) ? filesIn(folder, '.yaml') : []) {
    for (const [name, entry] of Object.entries(readAs(path, parseYaml<Record<string, Entry>>))) {
      if (entries.has(name)) throw new Error(`${path}: "${name}" is already defined in ${folder}`);
      entries.set(name, isRecord(entry) ? { ...entry, examples: undefined, source: undefined } : entry);
    }
  }
  return Object.fromEntries(entries);
}

function indexEntries(section: KnowledgeSection, entries: Record<string, unknown>): [string, unknown][] {
  if (!SPLIT_SECTIONS.includes(section)) return [[section, entries]];
  return [
    [section, Object.keys(entries)],
    ...Object.entries(entries).map(([name, entry]): [string, unknown] => [`${section}/${name}`, entry]),
  ];
}

/** Packs the rules' descriptions, the routes and the knowledge into `dist/policy.index`. */
export function buildPolicyIndex(): void {
  const rules = readRules();
  const knowledge = {
    programs: withAliases(readSection<ProgramSpec>('programs')),
    secrets: readSection<DetectorSpec>('secrets'),
    paths: readSection<PathKind>('paths'),
    names: readSection('names'),
    languages: readSection<LanguageEntry>('languages'),
    tools: readSection('tools'),
    settings: readSection('settings'),
    packages: readSection('packages'),
    sites: readSection('sites'),
  } satisfies Required<KnowledgeData>;
  const routes = Object.entries(indexRoutes(rules));
  const paths = indexPaths(knowledge.paths);
  const entries = new Map<string, unknown>([
    ...Object.entries(knowledge).flatMap(([section, entries]) => indexEntries(section as KnowledgeSection, entries)),
    ['prepared/paths', paths.index],
    ...[...paths.byKey].map(([key, listings]) => [`prepared/paths/${key}`, listings] as const),
    ['prepared/secrets', packKeywords(knowledge.secrets)],
    ...[...byLanguage(knowledge.languages)].map(([name, own]) => [`prepared/languages/${name}`, own] as const),
    ['rules', rules.map(({ id }) => id).sort()],
    ...rules.map((rule) => [`rules/${rule.id}`, rule] as const),
    ['routes', Object.fromEntries(routes.filter(([topic]) => !isStoredApart(topic)))],
    ...routes.filter(([topic]) => isStoredApart(topic)).map(([topic, ids]) => [`routes/${topic}`, ids] as const),
  ]);

  const settings = readAs('policies/settings.yaml', parseYaml<BuiltInHeader['settings']>);
  const wasm = readFileSync('wasm/policy.wasm');
  const digest = createHash('sha256')
    .update(wasm)
    .update(JSON.stringify([...entries, settings]));
  const header: BuiltInHeader = {
    revision: digest.digest('hex').slice(0, 12),
    wasmSize: wasm.length,
    settings,
  };
  write('dist/policy.wasm.copy', wasm);
  write('dist/policy.index', packIndexedFile(entries.set('header', header)));
}
