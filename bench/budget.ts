// What makes the benchmark fail. The targets beside the figures are only reported.
import type { Figure } from './figures.js';

export const EMPTY_NODE = 'Empty Node process';
export const COLD_HOOK = 'Cold hook';
export const COLD_RATIO = 'Cold hook to an empty Node process';

const BUDGET_MS = 100;
/** Past this, Node's own start leaves too little of the budget, and the cold hook is held to a ratio instead. */
const SLOW_NODE_MS = 60;
const SLOW_NODE_RATIO = 1.8;
const TOLERANCE = 1.2;
/** A few milliseconds. On a shared machine, the resident hook's small ratio moves by this much with no change. */
const NOISE = 0.15;

export function failuresOf(figures: Figure[], baseline: Record<string, number>): string[] {
  const figure = (wanted: string): number => figures.find(({ name }) => name === wanted)?.value ?? Number.NaN;
  const slowNode = figure(EMPTY_NODE) > SLOW_NODE_MS;
  const coldFits = slowNode ? figure(COLD_RATIO) <= SLOW_NODE_RATIO : figure(COLD_HOOK) < BUDGET_MS;
  const budget = slowNode ? `${SLOW_NODE_RATIO} times an empty Node process` : `${BUDGET_MS} ms`;
  const isWorse = ({ name, value }: Figure): boolean => {
    const recorded = baseline[name] ?? value;
    return value > recorded * TOLERANCE && value > recorded + NOISE;
  };
  return [
    ...(coldFits ? [] : [`The cold hook is over ${budget}.`]),
    ...figures
      .filter(({ budgeted, value }) => budgeted && value >= BUDGET_MS)
      .map(({ name }) => `${name} is over ${BUDGET_MS} ms.`),
    ...figures.filter(isWorse).map(({ name }) => `${name} is over 20% worse than its baseline of ${baseline[name]}.`),
  ];
}
