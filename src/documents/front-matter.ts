export interface FrontMatter {
  /** The YAML, after as many empty lines as stood before it, so that its line numbers are the file's. */
  head: string;
  body: string;
}

const isFence = (line: string): boolean => /^-{3,}$/.test(line.trimEnd());

/** Blanks the backticks around a whole file that was copied from a chat or a page. */
export function withoutFence(text: string): string {
  const opening = /^\s*```\w*[ \t]*$/m.exec(text);
  const end = text.trimEnd();
  if (opening?.index !== 0 || !end.endsWith('\n```')) return text;
  return end.slice(0, -3).replace(/```\w*/, '');
}

/** `undefined` when the text does not begin with `---`. Without a closing `---`, all of it is the head. */
export function splitFrontMatter(text: string): FrontMatter | undefined {
  const lines = withoutFence(text).split('\n');
  const opening = lines.findIndex((line) => line.trim() !== '');
  if (!isFence(lines[opening]?.trim() ?? '')) return undefined;
  const found = lines.findIndex((line, index) => index > opening && isFence(line));
  const closing = found < 0 ? lines.length : found;
  return {
    head: '\n'.repeat(opening + 1) + lines.slice(opening + 1, closing).join('\n'),
    body: lines
      .slice(closing + 1)
      .join('\n')
      .trim(),
  };
}
