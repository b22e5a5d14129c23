import { oneLine, shorten } from '../support/text.js';

/** A mistake in a file that a person wrote. */
export interface Problem {
  file: string;
  line: number;
  message: string;
  suggestion?: string;
  /** The JSON Pointer of the part at fault, when the schema refused it. */
  pointer?: string;
}

export function describeProblem({ file, line, message, suggestion }: Problem): string {
  return oneLine(`${file}:${line}: ${message}.${suggestion ? ` ${suggestion}` : ''}`);
}

export const quoted = (text: unknown): string => `"${shorten(String(text), 60)}"`;

/** One spelling for `Tool-Matcher`, `toolMatcher` and `tool_matcher`. */
export const fold = (word: string): string => word.toLowerCase().replace(/[\s_-]/g, '');

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const replaced = (row[j] as number) + (a[i] === b[j] ? 0 : 1);
      next.push(Math.min(replaced, (row[j + 1] as number) + 1, (next[j] as number) + 1));
    }
    row = next;
  }
  return row[b.length] as number;
}

/** The choice that `word` is probably a slip for. */
export function nearest(word: string, choices: readonly string[]): string | undefined {
  const typed = fold(word.slice(0, 100));
  const [best] = choices
    .map((choice) => ({ choice, distance: editDistance(typed, fold(choice)) }))
    .sort((a, b) => a.distance - b.distance);
  return best && best.distance <= Math.max(2, typed.length / 4) && best.distance < typed.length
    ? best.choice
    : undefined;
}

export function suggest(word: string, choices: readonly string[]): string {
  const near = nearest(word, choices);
  return near ? `Did you mean "${near}"?` : `Use one of: ${choices.join(', ')}.`;
}
