import { own } from '../../support/text.js';
import { DAY, HOUR } from '../store/summaries.js';

export const RANGES = {
  '24h': { label: '24 hours', step: HOUR, length: 24 },
  '7d': { label: '7 days', step: 6 * HOUR, length: 28 },
  '30d': { label: '30 days', step: DAY, length: 30 },
};

/** Whole steps, of which the last holds the present. */
export interface Range {
  name: string;
  label: string;
  since: number;
  step: number;
  length: number;
}

export function rangeOf(wanted = ''): Range {
  const name = own(RANGES, wanted) ? (wanted as keyof typeof RANGES) : '24h';
  const { step, length } = RANGES[name];
  return { name, ...RANGES[name], since: (Math.floor(Date.now() / step) - length + 1) * step };
}
