// The characters of a batch file: quotes, carets, delimiters and redirections.
import type { Place } from '../findings/finding';
import type { Redirect } from './ast';

/** cmd would reject the line. */
export class BadLine extends Error {}

export const DELIMITERS = ' \t,;=';

export class Reader {
  at = 0;
  /** Open parentheses. Outside them a closing one is an ordinary character. */
  blocks = 0;

  constructor(
    readonly text: string,
    readonly offsetOf: (at: number) => number,
  ) {}

  /** The end of the text reads as the end of a line. */
  get next(): string {
    return this.text.charAt(this.at) || '\n';
  }

  get ended(): boolean {
    return this.at >= this.text.length;
  }

  get atCommandEnd(): boolean {
    return '\n&|'.includes(this.next) || (this.next === ')' && this.blocks > 0);
  }

  since(start: number): Place {
    return { pos: this.offsetOf(start), end: this.offsetOf(Math.min(this.at, this.text.length)) };
  }

  /** Reads what a sticky expression matches here. */
  take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  skipDelimiters(): void {
    this.take(/(?:[ \t,;=]|\^\n(?=[ \t]))*/y);
  }

  /** One character, an escaped one, or a quoted run, which ends with its line at the latest. */
  piece(): string {
    const quoted = this.take(/"[^"\n]*"?/y);
    if (quoted) return quoted;
    this.take(/\^\n?/y);
    return this.ended ? '' : this.text.charAt(this.at++);
  }

  word(what: string): string {
    this.skipDelimiters();
    let word = '';
    while (!this.atCommandEnd && !`${DELIMITERS}<>`.includes(this.next)) word += this.piece();
    if (!word) throw new BadLine(`${what} is missing`);
    return word;
  }

  /** A digit names a descriptor only at the start of a word. */
  redirect(): Redirect | undefined {
    const startsWord = `${DELIMITERS}\n&|()"@`.includes(this.text.charAt(this.at - 1));
    const operator = this.take(startsWord ? /\d?(?:>>?|<)/y : />>?|</y);
    if (!operator) return undefined;
    const copied = this.take(/&[ \t]*\d/y);
    if (copied) return { operator: `${operator.replace('>>', '>')}&${copied.at(-1)}` };
    return { operator, target: this.word('the target of a redirection') };
  }
}
