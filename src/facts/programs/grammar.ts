import type { ProgramSpec, RunSpec } from '../../types/program.js';

export interface Option {
  name: string;
  /** How many values follow. `attached` takes one only in the same word. */
  takes: 0 | 1 | 2 | 'attached';
}

/** A program's or subcommand's entry, with what it inherits, ready for parsing. */
export interface Grammar {
  /** Its usual name, for a subcommand. */
  name: string;
  spec: ProgramSpec;
  syntax: NonNullable<ProgramSpec['syntax']>;
  options: Map<string, Option>;
  dryRun: string[];
  chdir: string[];
  helpers: RunSpec[];
  children: Map<string, Grammar>;
}

const ARITIES: Record<string, Option['takes']> = { '=': 1, '==': 2, '=?': 'attached' };

function makeGrammar(name: string, spec: ProgramSpec, parent?: Grammar): Grammar {
  const options = new Map(parent?.options);
  const declare = (spellings: string, name?: string): void => {
    for (const spelling of spellings.trim().split(/\s+/)) {
      const [written = ''] = spelling.split('=', 1);
      options.set(written, {
        name: name ?? written.replace(/^--?/, ''),
        takes: ARITIES[spelling.slice(written.length)] ?? 0,
      });
    }
  };
  if (spec.other_options) declare(spec.other_options);
  for (const [option, spellings] of Object.entries(spec.options ?? {})) declare(spellings, option);
  return {
    name,
    spec,
    syntax: spec.syntax ?? parent?.syntax ?? 'gnu',
    options,
    dryRun: [...(parent?.dryRun ?? []), ...(spec.dry_run ?? [])],
    chdir: [...new Set([...(parent?.chdir ?? []), ...(spec.chdir ? [spec.chdir] : [])])],
    helpers: [...(parent?.helpers ?? []), ...(spec.helpers ?? [])],
    children: new Map(),
  };
}

const grammars = new WeakMap<ProgramSpec, Grammar>();

export function grammarOf(spec: ProgramSpec): Grammar {
  if (!grammars.has(spec)) grammars.set(spec, makeGrammar('', spec));
  return grammars.get(spec) as Grammar;
}

/** A key of `subcommands` may give several spellings, as in `rm|remove`. The first is its usual name. */
export function subcommandOf(grammar: Grammar, word: string): Grammar | undefined {
  const { subcommands } = grammar.spec;
  if (subcommands && !grammar.children.has(word)) {
    for (const [key, spec] of Object.entries(subcommands)) {
      const spellings = key.includes(word) ? key.split('|').map((spelling) => spelling.trim()) : [];
      if (spellings.includes(word))
        grammar.children.set(word, makeGrammar(spellings[0] as string, spec ?? {}, grammar));
    }
  }
  return grammar.children.get(word);
}
