import { UsageError } from './errors.js';
import { own } from './text.js';

const SIZES: Record<string, number> = { '': 1, b: 1, k: 1 << 10, m: 1 << 20, g: 1 << 30 };
const SECONDS = { second: 1, minute: 60, hour: 3600, day: 86_400, week: 604_800 };
const DAY = SECONDS.day * 1000;

function measure(value: string | number, factorOf: (unit: string) => number | undefined): number | undefined {
  const [, amount, unit = ''] = /^(\d+(?:_\d{3})*(?:\.\d+)?) *([a-z]*)$/.exec(String(value).trim().toLowerCase()) ?? [];
  const result = Math.round(Number(amount?.replaceAll('_', '')) * Number(factorOf(unit)));
  return result > 0 ? result : undefined;
}

/** Bytes, from `2048`, `500KB` or `1.5 MiB`. A kilobyte is 1024 bytes. */
export function parseSize(value: string | number): number | undefined {
  return measure(value, (unit) => own(SIZES, unit.replace(/(?<=[kmg])i?b$|(?<=b)ytes?$/, '')));
}

/** Milliseconds, from `90` (seconds), `30s`, `5m`, `12 hours` or `7d`. */
export function parseDuration(value: string | number): number | undefined {
  return measure(value, (unit) => {
    if (unit === 'ms') return 1;
    const stem = unit.replace(/(?<=.)s$/, '').replace(/^hr$/, 'h');
    const [, seconds] = Object.entries(SECONDS).find(([name]) => name.startsWith(stem)) ?? [];
    return seconds && seconds * 1000;
  });
}

/** Milliseconds since 1970, from ISO 8601 alone: `01/02/2030` could mean two days. With no zone, it is UTC. */
export function parseTime(text: string): number | undefined {
  const [, day, time = '00:00', zone = 'Z'] =
    /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d:?\d\d)?)?$/.exec(text.trim()) ?? [];
  const parsed = Date.parse(`${day}T${time}${zone}`);
  // Date.parse takes the 30th of February for a day in March.
  return Number.isNaN(parsed) || !new Date(`${day}T00:00Z`).toISOString().startsWith(`${day}`) ? undefined : parsed;
}

/** A day without a time lasts to its end. */
export function parseExpiry(text: string): number | undefined {
  const time = parseTime(text);
  return time === undefined || text.includes(':') ? time : time + DAY;
}

/** The time that a `--since` option means: a date, or so long ago. */
export function parseSince(text: string): number {
  const time = parseTime(text) ?? Date.now() - Number(parseDuration(text));
  if (Number.isNaN(time)) throw new UsageError('--since takes a time such as 2h, 30d or 2030-01-31');
  return time;
}
