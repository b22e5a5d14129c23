// The knowledge that ships with the gate: what programs do, what paths are, and what secrets look like.
import { once } from '../support/lazy.js';
import { own } from '../support/text.js';
import type { Knowledge, KnowledgeSection } from '../types/knowledge.js';
import { builtInData } from './built-in-data.js';

/**
 * A call needs few entries of these large sections, so each entry is stored apart, as `SECTION/NAME`, with the list of
 * names under `SECTION`. Other sections are stored whole.
 */
export const SPLIT_SECTIONS: KnowledgeSection[] = ['programs', 'names', 'secrets', 'settings', 'packages'];

export const builtInKnowledge = once((): Knowledge => {
  const { index } = builtInData();
  const joined = new Map<KnowledgeSection, unknown>();

  function all(section: KnowledgeSection): unknown {
    if (!SPLIT_SECTIONS.includes(section)) return index.get(section);
    if (!joined.has(section)) {
      const names = index.get<string[]>(section) ?? [];
      joined.set(section, Object.fromEntries(names.map((name) => [name, index.get(`${section}/${name}`)])));
    }
    return joined.get(section);
  }

  return {
    all: <Entry>(section: KnowledgeSection) => all(section) as Record<string, Entry>,
    prepared: (section, part) => index.get(part ? `prepared/${section}/${part}` : `prepared/${section}`),
    get: (section, name) =>
      SPLIT_SECTIONS.includes(section) ? index.get(`${section}/${name}`) : own(index.get(section), name),
  };
});
