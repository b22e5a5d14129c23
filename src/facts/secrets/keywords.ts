// Finds any of several hundred keywords in one pass. A cold process builds this index many times faster than it
// compiles a regex of the same words.

export const SHORTEST_KEYWORD = 3;
const SLOT_BITS = 12;

export interface KeywordIndex<Entry> {
  /** For the hash of a keyword's last three characters, a bit for each character that may come before them. */
  sieve: Int32Array;
  /** By a keyword's last three characters. */
  endings: Map<number, { keyword: string; entry: Entry }[]>;
}

/** Ignores the case of letters. It also confuses some other characters, which the final comparison tells apart. */
const fold = (code: number): number => (code | 0x20) & 0xff;
const slotOf = (ending: number): number => Math.imul(ending, 0x9e3779b1) >>> (32 - SLOT_BITS);

function endingAt(text: string, end: number): number {
  return (
    (fold(text.charCodeAt(end - 3)) << 16) | (fold(text.charCodeAt(end - 2)) << 8) | fold(text.charCodeAt(end - 1))
  );
}

export function emptyIndex<Entry>(): KeywordIndex<Entry> {
  return { sieve: new Int32Array(1 << SLOT_BITS), endings: new Map() };
}

export function addKeyword<Entry>({ sieve, endings }: KeywordIndex<Entry>, keyword: string, entry: Entry): void {
  const ending = endingAt(keyword, keyword.length);
  const slot = slotOf(ending);
  const before = keyword.length > SHORTEST_KEYWORD ? 1 << keyword.charCodeAt(keyword.length - 4) : -1;
  sieve[slot] = (sieve[slot] as number) | before;
  const others = endings.get(ending);
  if (others) others.push({ keyword, entry });
  else endings.set(ending, [{ keyword, entry }]);
}

/** Where a keyword may end. This loop sees every character, so it is kept small enough to optimise at once. */
function sift(text: string, sieve: Int32Array): number[] {
  const ends: number[] = [];
  let recent = 0;
  for (let index = 0; index < text.length; index++) {
    recent = (recent << 8) | fold(text.charCodeAt(index));
    if ((sieve[slotOf(recent & 0xffffff)] as number) & (1 << (recent >>> 24))) ends.push(index + 1);
  }
  return ends;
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
  for (const end of sift(text, sieve)) {
    const listed = endings.get(endingAt(text, end));
    if (!listed) continue;
    for (const { keyword, entry } of listed) {
      if (endsWithFolded(text, end, keyword)) visit(entry, end - keyword.length, end);
    }
  }
}
