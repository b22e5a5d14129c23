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
  /** False when the gate is switched off: every action passes untouched. */
  enabled?: boolean;
  enforcement?: 'enforce' | 'observe';
  /** Absent for a policy that is not this machine's own. */
  housekeeping?: Housekeeping;
}

/** Where `hookgate log upload` sends the audit log. */
export interface Upload {
  url: string;
  token?: string;
  /** Absolute. */
  token_file?: string;
  /** Absolute. Certificates to trust, for a server with a private authority. */
  ca_file?: string;
  /** The least time between two uploads, in milliseconds. */
  every: number;
}

/** What is to be done on this machine once an answer is given. */
export interface Housekeeping {
  state: string;
  audit: { enabled: boolean; maxBytes: number; files: number };
  upload?: Upload;
}
