// Words are plain strings, in which private-use characters mark what is not plain text. So a glob or an unknown value
// keeps its meaning through variables, pipes, `eval` and `sh -c`, with no type of its own to carry.

/** Unquoted `*`, `?` and `[`. A glob stays unexpanded until an effect needs its files. */
export const STAR = '\uF8F0';
export const ANY = '\uF8F1';
export const CLASS = '\uF8F2';
/** A whole segment that stands for any depth of folders, as `find` searches them. */
export const DEEP = '\uF8F3';

export const FIRST_UNKNOWN = 0xe000;
export const LAST_UNKNOWN = 0xf7ff;

export const UNKNOWN_MARKS = /[\uE000-\uF7FF]/g;
export const ALL_MARKS = /[\uE000-\uF8FF]/g;

export const hasUnknown = (text: string): boolean => /[\uE000-\uF7FF]/.test(text);
export const hasGlob = (text: string): boolean => /[\uF8F0-\uF8F3]/.test(text);
export const isPlain = (text: string): boolean => !/[\uE000-\uF8FF]/.test(text);

/** For text from outside, which must not bring marks of its own. The shell drops NULs too. */
export function unmarked(text: string): string {
  return text.replace(ALL_MARKS, '\uFFFD').replaceAll('\0', '');
}

/** Makes a string's `*`, `?` and `[...]` act as a glob. */
export function asGlob(text: string): string {
  const lastClose = text.lastIndexOf(']');
  return text.replace(/[*?[]/g, (sign, index) =>
    sign === '*' ? STAR : sign === '?' ? ANY : index + 1 < lastClose ? CLASS : sign,
  );
}

export const GLOB_SPELLINGS: Record<string, string> = { [STAR]: '*', [ANY]: '?', [CLASS]: '[', [DEEP]: '**' };

/** A glob as it was written, for a program that takes it as text. */
export function asText(text: string): string {
  return text.replace(/[\uF8F0-\uF8F3]/g, (mark) => GLOB_SPELLINGS[mark] as string);
}
