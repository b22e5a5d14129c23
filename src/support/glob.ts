import { picomatch } from './lazy.js';
import { matchesWildcard } from './wildcard.js';

/** Whether the pattern's parts match the first of the path's. It never backtracks past the last `**`. */
function leads(parts: string[], names: string[]): boolean {
  let resume: { part: number; name: number } | undefined;
  for (let part = 0, name = 0; part < parts.length; ) {
    if (parts[part] === '**') resume = { part: ++part, name };
    else if (name >= names.length) return false;
    else if (matchesWildcard(parts[part] as string, names[name] as string)) [part, name] = [part + 1, name + 1];
    else if (resume) [part, name] = [resume.part, ++resume.name];
    else return false;
  }
  return true;
}

/**
 * Whether a glob matches a path, or a folder above it. Dot files match like any other.
 * Most globs hold only `*` and `**`, and those spare a cold hook the library.
 */
export function matchesGlob(pattern: string, path: string): boolean {
  const glob = pattern.replace(/\/+$/, '');
  if (!/[?[{\\]/.test(glob)) return leads(glob.split('/'), path.split('/'));
  // The library would read brackets as a regular expression's.
  const plain = glob.replace(/(?<!\\)[()|]/g, '\\$&');
  return picomatch().isMatch(path, [plain, `${plain}/**`], { dot: true, nonegate: true, windows: false });
}

/** The glob that matches this text alone. */
export function escapeGlob(text: string): string {
  return text.replace(/[*?[\]{}\\]/g, '\\$&');
}
