/** A copy of JSON-like data with `change` applied to every string, and to every key of a command's options. */
export function mapStrings<Value>(value: Value, change: (text: string) => string, keys = false): Value {
  if (typeof value === 'string') return change(value) as Value;
  if (Array.isArray(value)) return value.map((item) => mapStrings(item, change)) as Value;
  if (typeof value !== 'object' || value === null) return value;
  const entries = Object.entries(value).map(([key, item]) => [
    keys ? change(key) : key,
    mapStrings(item, change, key === 'options'),
  ]);
  return Object.fromEntries(entries);
}

/** The same text is in many facts, and may be long. */
export function remembered(change: (text: string) => string): (text: string) => string {
  const known = new Map<string, string>();
  return (text) => {
    if (!known.has(text)) known.set(text, change(text));
    return known.get(text) as string;
  };
}
