import { checkNesting } from '../limits.js';
import { is, NEWLINE, type Token } from './lexer.js';
import type { Feature, Syntax } from './syntax.js';

/** A position in the tokens of one group. Parsing is tolerant: what fits no rule is passed over. */
export class Cursor {
  index = 0;

  constructor(
    private readonly tokens: Token[],
    readonly syntax: Syntax,
    private depth = 0,
  ) {}

  get done(): boolean {
    return this.index >= this.tokens.length;
  }

  has(feature: Feature): boolean {
    return this.syntax.features.includes(feature);
  }

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.index + ahead];
  }

  next(): Token | undefined {
    return this.tokens[this.index++];
  }

  sees(...texts: string[]): boolean {
    return is(this.peek(), ...texts);
  }

  take(...texts: string[]): Token | undefined {
    return this.sees(...texts) ? this.next() : undefined;
  }

  takeWord(): string | undefined {
    return this.peek()?.kind === 'word' ? this.next()?.text : undefined;
  }

  skipNewlines(): void {
    while (this.take(NEWLINE));
  }

  /** The tokens before one of these, or before the statement's end. */
  until(...texts: string[]): Token[] {
    const start = this.index;
    while (!this.done && !this.sees(';', NEWLINE, ...texts) && this.peek()?.kind !== 'block') this.index++;
    return this.tokens.slice(start, this.index);
  }

  /** A cursor for the tokens inside a group. */
  over(tokens: Token[] = []): Cursor {
    checkNesting(this.depth);
    return new Cursor(tokens, this.syntax, this.depth + 1);
  }

  nested<Result>(read: () => Result): Result {
    checkNesting(this.depth++);
    const result = read();
    this.depth--;
    return result;
  }
}

export function splitTokens(tokens: Token[], ...separators: string[]): Token[][] {
  const parts: Token[][] = [[]];
  for (const token of tokens) {
    if (is(token, ...separators)) parts.push([]);
    else parts.at(-1)?.push(token);
  }
  return parts;
}
