import { decodeText, type Format, mapOf, type Problem, quoted, readDocument, suggest } from '../documents/index.js';
import type { DetectorSpec } from '../facts/secrets/detector.js';
import { patternProblems } from '../facts/secrets/patterns.js';
import validateDetector from '../generated/detector.js';
import validatePath from '../generated/path.js';
import validatePrograms from '../generated/program.js';
import { withAliases } from '../policy/compile/programs.js';
import { messageOf } from '../support/errors.js';
import { own } from '../support/text.js';
import type { KnowledgeData, KnowledgeSection } from '../types/knowledge.js';
import type { ProgramSpec } from '../types/program.js';
import type { RuleFile } from './compiled.js';
import { publishedSchema } from './formats.js';

type Entries = Record<string, unknown>;

interface Section {
  format(): Format;
  /** Makes one entry ready for use, or throws with what is wrong. */
  prepare?(name: string, entry: unknown): Entries;
}

const SECTIONS: Partial<Record<KnowledgeSection, Section>> = {
  programs: {
    format: () => ({ schema: publishedSchema('program'), validate: validatePrograms }),
    prepare: (name, entry) => withAliases({ [name]: entry as ProgramSpec }),
  },
  paths: { format: () => mapOf({ schema: publishedSchema('path'), validate: validatePath }) },
  secrets: {
    format: () => mapOf({ schema: publishedSchema('detector'), validate: validateDetector }),
    prepare(name, entry) {
      const [problem] = patternProblems(entry as DetectorSpec);
      if (problem) throw new Error(problem);
      return { [name]: entry };
    },
  },
};

/** Adds `knowledge/SECTION.yaml` or `knowledge/SECTION/NAME.yaml` to `knowledge`, and gives its problems. */
export function addKnowledge(knowledge: KnowledgeData, name: string, { path: file, bytes }: RuleFile): Problem[] {
  const key = (name.split(/[/.]/)[1] ?? '').toLowerCase() as KnowledgeSection;
  const section = own(SECTIONS, key);
  if (!section) {
    return [
      {
        file,
        line: 1,
        message: `${quoted(key)} is no kind of knowledge`,
        suggestion: suggest(key, Object.keys(SECTIONS)),
      },
    ];
  }
  const { salvaged = {}, problems, lineOf } = readDocument<Entries>(file, decodeText(bytes), section.format());
  for (const [entryName, entry] of Object.entries(salvaged)) {
    try {
      if (own(knowledge[key], entryName)) throw new Error('another file describes it too');
      knowledge[key] = { ...knowledge[key], ...(section.prepare?.(entryName, entry) ?? { [entryName]: entry }) };
    } catch (thrown) {
      problems.push({ file, line: lineOf([entryName]), message: `${quoted(entryName)}: ${messageOf(thrown)}` });
    }
  }
  return problems;
}
