import { expect, it } from 'vitest';
import { COLD_HOOK, COLD_RATIO, EMPTY_NODE, failuresOf } from '../../bench/budget.js';

const run = (node, cold, ...more) => [
  { name: EMPTY_NODE, value: node },
  { name: COLD_HOOK, value: cold },
  { name: COLD_RATIO, value: cold / node },
  ...more,
];

it.each([
  ['within the budget', run(40, 60), undefined],
  ['over the budget', run(58, 101), /over 100 ms/],
  ['on a slow machine', run(80, 120), undefined],
  ['slow even for a slow machine', run(80, 145), /1.8 times/],
  ['with a slow decision', run(40, 60, { name: 'Warm', value: 100, budgeted: true }), /Warm is over 100 ms/],
  ['worse than the baseline', run(40, 74), /worse than its baseline of 1.52/],
  ['with noise in a small ratio', run(40, 60, { name: 'Resident', value: 0.3 }), undefined],
  ['with a small ratio doubled', run(40, 60, { name: 'Resident', value: 0.4 }), /Resident is over 20%/],
  ['that measured nothing', [], /cold hook/],
])('judges a run %s', (_, figures, failure) => {
  const failures = failuresOf(figures, { [COLD_RATIO]: 1.52, Resident: 0.2 });
  expect(failures).toEqual(failure ? [expect.stringMatching(failure)] : []);
});
