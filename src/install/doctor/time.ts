const UNITS = [
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
] as const;

export function ago(time: number): string {
  const elapsed = Date.now() - time;
  const [unit, size] = UNITS.find(([, length]) => elapsed >= length) ?? ['second', 1000];
  return new Intl.RelativeTimeFormat('en').format(-Math.floor(Math.max(elapsed, 0) / size), unit);
}
