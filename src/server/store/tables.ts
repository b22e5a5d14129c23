import type { Generated } from 'kysely';
import type { Verdict } from '../../types/decision.js';

export type Role = 'agent' | 'auditor' | 'admin';

/** Every time is in milliseconds since 1970. `person` is a record's `user`, a word that PostgreSQL reserves. */
export interface Tables {
  migrations: { version: number; applied: number };
  /** The record itself, and beside it the fields that are searched. `seq` is the order of arrival. */
  decisions: {
    seq: Generated<number>;
    id: string;
    time: number;
    /** Under `enforcement: observe`, the verdict that enforcing would have given. */
    verdict: Verdict;
    event: string;
    host: string;
    tool: string;
    person: string;
    machine: string;
    session: string;
    /** In lower case. */
    summary: string;
    record: string;
  };
  findings: { rule: string; time: number; seq: number };
  /** Counts by the hour, so that no chart reads the decisions. The rule `''` counts whole decisions. */
  tallies: { hour: number; rule: string; verdict: Verdict | 'excepted'; count: number };
  machines: { name: string; person: string; host: string; revision: string; decided: number; contact: number };
  sessions: {
    id: string;
    person: string;
    machine: string;
    host: string;
    began: number;
    latest: number;
    events: number;
    stops: number;
  };
  tokens: { id: string; name: string; role: Role; hash: string; created: number; revoked: number | null };
}
