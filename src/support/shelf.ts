// Many JSON values in one file, each parsed only when asked for, as a cold hook needs few of them.
// A line of JSON gives each key's byte range in the rest.
import { own } from './text.js';

export interface Shelf {
  keys(): string[];
  get<Value>(key: string): Value | undefined;
}

export function packShelf(values: Record<string, unknown>): Buffer {
  const ranges: Record<string, [number, number]> = {};
  const chunks: Buffer[] = [];
  let offset = 0;
  for (const [key, value] of Object.entries(values)) {
    const chunk = Buffer.from(`${JSON.stringify(value)}\n`);
    ranges[key] = [offset, offset + chunk.length];
    offset += chunk.length;
    chunks.push(chunk);
  }
  return Buffer.concat([Buffer.from(`${JSON.stringify({ size: offset, ranges })}\n`), ...chunks]);
}

export function openShelf(bytes: Buffer): Shelf {
  const start = bytes.indexOf('\n') + 1;
  const { size, ranges }: { size: number; ranges: Record<string, [number, number]> } = JSON.parse(
    bytes.toString('utf8', 0, start),
  );
  if (start + size !== bytes.length) throw new Error('its size is wrong');
  const parsed = new Map<string, unknown>();
  return {
    keys: () => Object.keys(ranges),
    get<Value>(key: string): Value | undefined {
      const range = own(ranges, key);
      if (range === undefined) return undefined;
      if (!parsed.has(key)) parsed.set(key, JSON.parse(bytes.toString('utf8', start + range[0], start + range[1])));
      return parsed.get(key) as Value;
    },
  };
}
