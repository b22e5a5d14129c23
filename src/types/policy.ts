import type { Knowledge } from './knowledge.js';
import type { RuleSet } from './rules.js';
import type { Settings } from './settings.js';

/** Everything that decides an action in one folder: the built-in packs and every layer. */
export interface Policy {
  revision: string;
  knowledge: Knowledge;
  settings: Settings;
  /** Where this machine keeps the gate's program, config, trust and state. */
  gatePaths: string[];
  ruleSets: RuleSet[];
  profile: 'lenient' | 'standard' | 'strict';
  /** For the person alone, such as a broken rule file. */
  notices: string[];
}
