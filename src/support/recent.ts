// Small caches in memory, each with a fixed number of entries.
import { createWatch, type Watch } from './watch.js';

/** A map that keeps only the entries used last, so that a server's memory stays bounded over many folders. */
export function recentMap<Value>(limit: number) {
  const entries = new Map<string, Value>();
  let latest: string | undefined;
  return {
    get: (key: string): Value | undefined => entries.get(key),
    keep(key: string, value: Value): Value {
      // A Map keeps the order of insertion, so its first key is the one used longest ago.
      if (key !== latest) entries.delete(key);
      latest = key;
      entries.set(key, value);
      if (entries.size > limit) entries.delete(entries.keys().next().value as string);
      return value;
    },
  };
}

/** Keeps each value until a file that it was made from changes. */
export function watchedValues<Value>(limit: number): (key: string, make: (watch: Watch) => Value) => Value {
  const kept = recentMap<{ watch: Watch; value: Value }>(limit);
  return (key, make) => {
    const known = kept.get(key);
    if (known?.watch.holds()) return kept.keep(key, known).value;
    const watch = createWatch();
    return kept.keep(key, { watch, value: make(watch) }).value;
  };
}
