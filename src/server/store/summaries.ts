// What a batch of new records adds to the small tables that the dashboard reads.
import type { Selectable } from 'kysely';
import type { AuditRecord } from '../../audit/record.js';
import { compareVerdicts, isStop } from '../../verdict/strength.js';
import { storable } from './bulk.js';
import type { Tables } from './tables.js';

export const HOUR = 3_600_000;
export const DAY = 24 * HOUR;

export interface Stored {
  row: Selectable<Tables['decisions']>;
  record: AuditRecord;
}

/** A tool call, a prompt, or any event that a rule spoke on. The rest of an agent's lifecycle is only context. */
export function isDecision({ event, findings }: AuditRecord): boolean {
  return event === 'tool' || event === 'prompt' || findings.length > 0;
}

/** Each rule once, with its strongest verdict. */
function rulesOf({ findings, excepted = [] }: AuditRecord): Map<string, Tables['tallies']['verdict']> {
  const weakestFirst = findings.toSorted((a, b) => compareVerdicts(a.verdict, b.verdict));
  return new Map([
    ...excepted.map(({ rule }) => [storable(rule), 'excepted'] as const),
    ...weakestFirst.map(({ rule, verdict }) => [storable(rule), verdict] as const),
  ]);
}

export function findingsOf(batch: Stored[]): Tables['findings'][] {
  return batch.flatMap(({ row: { time, seq }, record }) =>
    [...rulesOf(record).keys()].map((rule) => ({ rule, time, seq })),
  );
}

export function talliesOf(batch: Stored[]): Tables['tallies'][] {
  const tallies = new Map<string, Tables['tallies']>();
  for (const { row, record } of batch.filter(({ record }) => isDecision(record))) {
    const hour = Math.floor(row.time / HOUR) * HOUR;
    for (const [rule, verdict] of rulesOf(record).set('', row.verdict)) {
      const key = `${hour} ${verdict} ${rule}`;
      tallies.set(key, { hour, rule, verdict, count: (tallies.get(key)?.count ?? 0) + 1 });
    }
  }
  return [...tallies.values()];
}

export function machinesOf(batch: Stored[], contact: number): Tables['machines'][] {
  const machines = new Map<string, Tables['machines']>();
  for (const { row, record } of batch) {
    const { machine: name, person, host } = row;
    // A gate that failed has no revision, and must not displace the one that is known.
    const decided = record.revision ? row.time : 0;
    if (decided < (machines.get(name)?.decided ?? 0)) continue;
    machines.set(name, { name, person, host, revision: storable(record.revision), decided, contact });
  }
  return [...machines.values()];
}

export function sessionsOf(batch: Stored[]): Tables['sessions'][] {
  const sessions = new Map<string, Tables['sessions']>();
  for (const { session: id, person, machine, host, time, verdict } of batch.map(({ row }) => row)) {
    if (id === '') continue;
    const session = sessions.get(id) ?? { id, person, machine, host, began: time, latest: time, events: 0, stops: 0 };
    session.began = Math.min(session.began, time);
    session.latest = Math.max(session.latest, time);
    session.events++;
    if (isStop(verdict)) session.stops++;
    sessions.set(id, session);
  }
  return [...sessions.values()];
}
