import { ANY, CLASS, DEEP, STAR } from '../marks.js';

/** The length of the pattern element at `at` if it matches `character`, or else 0. */
function matchOne(pattern: string, at: number, character: string): number {
  if (pattern[at] === ANY) return 1;
  if (pattern[at] !== CLASS) return pattern[at] === character ? 1 : 0;
  const negated = pattern[at + 1] === '!' || pattern[at + 1] === '^';
  const start = at + (negated ? 2 : 1);
  // A named class such as [[:alpha:]] is taken to match anything.
  if (pattern[start + 1] === ':' && pattern.includes(':]]', start)) return pattern.indexOf(':]]', start) + 3 - at;
  const end = pattern.indexOf(']', start + 1);
  if (end < 0) return character === '[' ? 1 : 0;
  let found = false;
  for (let index = start; index < end; index++) {
    const low = pattern[index] as string;
    const ranged = pattern[index + 1] === '-' && index + 2 < end;
    if (ranged) index += 2;
    found ||= character >= low && character <= (pattern[index] as string);
  }
  return found === negated ? 0 : end + 1 - at;
}

/** Whether a marked glob matches all of `text`. It backs up to the last star only, so it is never exponential. */
export function matchesMarked(pattern: string, text: string): boolean {
  let at = 0;
  let star = -1;
  let resume = 0;
  for (let position = 0; position < text.length; ) {
    if (pattern[at] === STAR) {
      star = ++at;
      resume = position;
      continue;
    }
    const length = at < pattern.length ? matchOne(pattern, at, text[position] as string) : 0;
    if (length > 0) {
      at += length;
      position++;
    } else if (star < 0) return false;
    else {
      at = star;
      position = ++resume;
    }
  }
  while (pattern[at] === STAR) at++;
  return at === pattern.length;
}

/** Whether a glob of several segments matches `path`, or a folder above it. */
export function coversPath(pattern: string, path: string): boolean {
  const names = path.split('/');
  let positions = [0];
  for (const segment of pattern.split('/')) {
    const [first] = positions;
    if (first === undefined) return false;
    positions =
      segment === DEEP
        ? Array.from({ length: names.length + 1 - first }, (_, offset) => first + offset)
        : positions
            .filter((at) => at < names.length && matchesMarked(segment, names[at] as string))
            .map((at) => at + 1);
  }
  return positions.length > 0;
}
