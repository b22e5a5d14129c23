import type { Problem } from '../documents/problem.js';
import type { KnowledgeData } from '../types/knowledge.js';
import type { RuleSet } from '../types/rules.js';

export interface CompiledRules {
  problems: Problem[];
  knowledge: KnowledgeData;
  wasm?: string;
}

export const compileRules = (_files: unknown[]): CompiledRules => ({ problems: [], knowledge: {} });
export const openRules = (_rules: CompiledRules, _how: object): RuleSet => ({ rules: () => [], evaluate: () => [] });
export const needsTrust = (_rules: CompiledRules): string[] => [];
