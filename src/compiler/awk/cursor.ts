// A place in the tokens of an awk program.
import type { Token } from './lexer';
import { AwkError, AwkSyntaxError, type Comment } from './tree';

const MAX_DEPTH = 200;
const END: Token = { kind: 'end', text: 'the end', comments: [] };

export class Cursor {
  private at = 0;
  private depth = 0;
  /** The first token whose comments have not been handed out. */
  private commented = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  peek(ahead = 0): Token {
    return this.tokens[this.at + ahead] ?? END;
  }

  next(): Token {
    return this.tokens[this.at++] ?? END;
  }

  sees(...symbols: readonly string[]): boolean {
    return this.peek().kind === 'symbol' && symbols.includes(this.peek().text);
  }

  /** Passes over the next token when it is one of the symbols. */
  accept<Text extends string>(...symbols: readonly Text[]): Text | undefined {
    const found = symbols.find((symbol) => this.sees(symbol));
    if (found) this.at++;
    return found;
  }

  skip(...symbols: readonly string[]): void {
    while (this.sees(...symbols)) this.at++;
  }

  expect(symbol: string): void {
    if (!this.accept(symbol)) throw this.unexpected();
  }

  name(): string {
    if (this.peek().kind !== 'name') throw this.unexpected();
    return this.next().text;
  }

  unexpected(): AwkSyntaxError {
    return new AwkSyntaxError(`${this.peek().text === '\n' ? 'the end of a line' : this.peek().text} is unexpected`);
  }

  /** The comments that have been passed since the last call. */
  comments(): Comment[] {
    const passed = this.tokens.slice(this.commented, this.at + 1);
    this.commented = this.at + 1;
    return passed.flatMap((token) => token.comments.map((text): Comment => ({ kind: 'comment', text })));
  }

  /** Counts one more level of the tree, until the enclosing `nested` ends. */
  deepen(): void {
    if (++this.depth > MAX_DEPTH) throw new AwkError('it is nested too deeply');
  }

  nested<Result>(parse: () => Result): Result {
    const outer = this.depth;
    this.deepen();
    const result = parse();
    this.depth = outer;
    return result;
  }
}
