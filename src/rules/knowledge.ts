import type { ValidateFunction } from 'ajv';
import { decodeText, type Problem, quoted, readDocument, suggest } from '../documents/index.js';
import validatePrograms from '../generated/program.js';
import { withAliases } from '../policy/compile/programs.js';
import { messageOf } from '../support/errors.js';
import { isRecord, own } from '../support/text.js';
import type { KnowledgeData, KnowledgeSection } from '../types/knowledge.js';
import type { ProgramSpec } from '../types/program.js';
import type { RuleFile } from './compiled.js';
import { publishedSchema } from './formats.js';

type Entries = Record<string, unknown>;

interface Section {
  schema: string;
  validate: ValidateFunction;
  /** Makes one entry ready for use, or throws with what is wrong. */
  prepare?(name: string, entry: unknown): Entries;
}

const SECTIONS: Partial<Record<KnowledgeSection, Section>> = {
  programs: {
    schema: 'program',
    validate: validatePrograms,
    prepare: (name, entry) => withAliases({ [name]: entry as ProgramSpec }),
  },
};

/** Adds `knowledge/SECTION.yaml` or `knowledge/SECTION/NAME.yaml` to `knowledge`, and gives its problems. */
export function addKnowledge(knowledge: KnowledgeData, name: string, { path: file, bytes }: RuleFile): Problem[] {
  const key = (name.split(/[/.]/)[1] ?? '').toLowerCase() as KnowledgeSection;
  const section = own(SECTIONS, key);
  if (!section) {
    return [{ file, line: 1, message: `${quoted(key)} is no kind of knowledge`, suggestion: suggest(key, Object.keys(SECTIONS)) }];
  }
  const format = { schema: publishedSchema(section.schema), validate: section.validate };
  const { salvaged = {}, problems, lineOf } = readDocument<Entries>(file, decodeText(bytes), format);
  for (const [entryName, entry] of Object.entries(salvaged)) {
    try {
      if (own(knowledge[key], entryName)) throw new Error('another file describes it too');
      const lean = isRecord(entry) ? { ...entry, examples: undefined } : entry;
      knowledge[key] = { ...knowledge[key], ...(section.prepare?.(entryName, lean) ?? { [entryName]: lean }) };
    } catch (thrown) {
      problems.push({ file, line: lineOf([entryName]), message: `${quoted(entryName)}: ${messageOf(thrown)}` });
    }
  }
  return problems;
}
