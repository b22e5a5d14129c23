// Finds any of several hundred keywords in one pass, without the cost of compiling a regex of them all.

export const SHORTEST_KEYWORD = 3;
const BLOCK = 2048;

export interface Listed<Entry> {
  keyword: string;
  entry: Entry;
}

export interface KeywordIndex<Entry> {
  /** For the hash of a keyword's last three characters, a bit for each character that may come before them. */
  sieve: Int32Array;
  /** By a keyword's last three characters. */
  endings: { get(ending: number): Listed<Entry>[] | undefined };
}

export interface GrowingIndex<Entry> extends KeywordIndex<Entry> {
  endings: Map<number, Listed<Entry>[]>;
}

/** Ignores the case of letters. The few other characters that it confuses only cost a pattern a needless try. */
const fold = (code: number): number => code & 0x5f;

function endingAt(text: string, end: number): number {
  return (
    (fold(text.charCodeAt(end - 3)) << 14) | (fold(text.charCodeAt(end - 2)) << 7) | fold(text.charCodeAt(end - 1))
  );
}

export function emptyIndex<Entry>(): GrowingIndex<Entry> {
  return { sieve: new Int32Array(0x1000), endings: new Map() };
}

export function addKeyword<Entry>({ sieve, endings }: GrowingIndex<Entry>, keyword: string, entry: Entry): void {
  const ending = endingAt(keyword, keyword.length);
  // The same hash as in `sift`.
  const slot = ((ending * 1021) >> 9) & 0xfff;
  const before = keyword.length > SHORTEST_KEYWORD ? 1 << keyword.charCodeAt(keyword.length - 4) : -1;
  sieve[slot] = (sieve[slot] as number) | before;
  const others = endings.get(ending);
  if (others) others.push({ keyword, entry });
  else endings.set(ending, [{ keyword, entry }]);
}

/**
 * Adds where a keyword may end to `ends`. This loop sees every character, and a cold process starts it unoptimised,
 * so it calls nothing. It takes a block at a time, as V8 optimises a function that is called often sooner.
 */
function sift(bytes: Uint8Array, from: number, sieve: Int32Array, ends: number[]): void {
  const to = Math.min(from + BLOCK, bytes.length);
  let recent = 0;
  for (let index = Math.max(from - 3, 0); index < to; index++) {
    recent = ((recent << 7) | ((bytes[index] as number) & 0x5f)) & 0xfffffff;
    const bits = sieve[(((recent & 0x1fffff) * 1021) >> 9) & 0xfff] as number;
    if (((bits >> (recent >> 21)) & 1) === 1 && index >= from) ends.push(index + 1);
  }
}

function endsWithFolded(text: string, end: number, keyword: string): boolean {
  const start = end - keyword.length;
  for (let index = keyword.length - 4; index >= 0; index--) {
    if (fold(text.charCodeAt(start + index)) !== fold(keyword.charCodeAt(index))) return false;
  }
  return start >= 0;
}

/** Calls `visit` for each keyword in the text, in any case, in the order in which they end. */
export function eachKeyword<Entry>(
  text: string,
  { sieve, endings }: KeywordIndex<Entry>,
  visit: (entry: Entry, start: number, end: number) => void,
): void {
  // Bytes are read several times faster than the many kinds of string that V8 has.
  const bytes = Buffer.from(text, 'latin1');
  const ends: number[] = [];
  for (let from = 0; from < bytes.length; from += BLOCK) sift(bytes, from, sieve, ends);
  for (const end of ends) {
    const listed = endings.get(endingAt(text, end));
    if (!listed) continue;
    for (const { keyword, entry } of listed) {
      if (endsWithFolded(text, end, keyword)) visit(entry, end - keyword.length, end);
    }
  }
}
