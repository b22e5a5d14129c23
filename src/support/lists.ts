/**
 * `flatMap` for the code that every decision runs. V8 leaves its own to slow runtime calls, which took a twentieth of
 * a decision.
 */
export function gather<Item, Value>(items: readonly Item[], valuesOf: (item: Item) => readonly Value[]): Value[] {
  const gathered: Value[] = [];
  for (const item of items) for (const value of valuesOf(item)) gathered.push(value);
  return gathered;
}
