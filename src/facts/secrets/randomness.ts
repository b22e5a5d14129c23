// Tells what a machine drew at random from what a person typed.

const SHORTEST_RUN = 4;
/** With this many other letters and digits, a value is worth stealing whatever filler it also holds. */
const ENOUGH_CHARACTERS = 24;

/** Shannon entropy, in bits for each character. */
export function entropyOf(text: string): number {
  const counts = new Map<string, number>();
  for (const character of text) counts.set(character, (counts.get(character) ?? 0) + 1);
  let bits = 0;
  for (const count of counts.values()) bits -= (count / text.length) * Math.log2(count / text.length);
  return bits;
}

/** Mostly runs such as `0000`, `12345` and `aBcDe`, or two such runs in turns, as in `a1b2c3d4`. */
export function isFiller(value: string): boolean {
  const text = value.toLowerCase().replace(/[^a-z\d]/g, '');
  const inRun = new Uint8Array(text.length);
  for (const stride of [1, 2, 3]) {
    for (let start = 0, end = stride; end <= text.length; end++) {
      const step = text.charCodeAt(end) - text.charCodeAt(end - stride);
      if (step === 0 || step === 1 || (step === 2 && stride === 3)) continue;
      if (end - start >= SHORTEST_RUN + 2 * (stride - 1)) inRun.fill(1, start, end);
      start = end - stride + 1;
    }
  }
  const others = text.length - inRun.reduce((sum, flag) => sum + flag, 0);
  return others < ENOUGH_CHARACTERS && others < text.length * 0.4;
}

function isPronounceable(word: string): boolean {
  const vowels = word.replace(/[^aeiouy]/gi, '').length;
  return vowels * 5 >= word.length && !/[^aeiouy]{5}|q[^ul]|[jvwxz][jkqvxz]|[^aeioubdn]j/i.test(word);
}

function shareOf(words: string[], text: string): number {
  return words.filter(isPronounceable).join('').length / Math.max(text.replace(/[^A-Za-z\d]/g, '').length, 1);
}

/** Words set apart, as in `put-your-key-here` or `PutYourKeyHere`. Chance all but never gives these. */
export function isPhrase(text: string): boolean {
  const apart = text.split(/[^A-Za-z\d]+/).filter((word) => /^(?:[A-Z]?[a-z]{2,14}|[A-Z]{2,14})$/.test(word));
  if (apart.length >= 2 && shareOf(apart, text) >= 0.7) return true;
  const joined = text.match(/[A-Z][a-z]{2,}|^[a-z]{3,}/g) ?? [];
  return joined.length >= 3 && shareOf(joined, text) >= 0.85;
}

/** Made mostly of words, as names, paths and people's passwords are. */
export function isWordy(text: string): boolean {
  return shareOf(text.match(/[A-Z]?[a-z]{3,}|[A-Z]{4,}(?![a-z])/g) ?? [], text) >= (text.length < 20 ? 0.6 : 0.55);
}

/** Changes between digits, capitals, small letters and signs as often as random text does. */
export function looksGenerated(text: string): boolean {
  const runs = text.match(/\d+|[A-Z]+|[a-z]+|[^\w./:-]+/g) ?? [];
  const isMixed = /[A-Za-z]/.test(text) && runs.length >= 4 && runs.length * 7 >= Math.min(text.length, 64);
  return isMixed && !isWordy(text);
}
