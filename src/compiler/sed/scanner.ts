// Reads the text of a sed program, in which each value of the script stands as one mark.
import { joined } from '../patterns/pieces';
import type { Expression } from '../powershell/tree';
import { type Late, SedError } from './tree';

export const VALUE = '\uffff';

/** The lookahead keeps what it matched from being tried again in other ways. */
const BRACKET = /\[(?=(\^?\]?(?:\[:\w+:\]|\[[.=].[.=]\]|[^\]\n])*))\1\]/y;

export class Scanner {
  at = 0;
  private readonly text: string;
  private readonly values = new Map<number, Expression>();

  constructor(pieces: readonly (string | Expression)[]) {
    let text = '';
    for (const piece of pieces) {
      if (typeof piece !== 'string') this.values.set(text.length, piece);
      else if (piece.includes(VALUE)) throw new SedError('it holds the character U+FFFF');
      text += typeof piece === 'string' ? piece : VALUE;
    }
    this.text = text;
  }

  peek(): string | undefined {
    return this.text[this.at];
  }

  /** Moves past what the sticky expression matches here, and gives it. */
  take(sticky: RegExp): string | undefined {
    sticky.lastIndex = this.at;
    const found = sticky.exec(this.text)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  /** The text up to the delimiter, which is passed too. A backslash before the delimiter is dropped. */
  delimited(delimiter: string, part: 'regex' | 'text'): string {
    let found = '';
    for (;;) {
      const bracket = part === 'regex' && delimiter !== '[' && this.peek() === '[';
      const token = this.take(bracket ? BRACKET : /\\.|[^\n\\]/sy);
      if (token === undefined) throw new SedError(`a ${bracket ? ']' : delimiter} is missing`);
      if (token === delimiter) return found;
      found += token === `\\${delimiter}` && (part === 'regex' || delimiter !== '&') ? delimiter : token;
    }
  }

  /** What has been read since `start`, with its values. */
  since(start: number): Expression {
    const parts = this.text.slice(start, this.at).split('');
    return joined(parts.map((character, offset) => this.values.get(start + offset) ?? character));
  }

  /** What has been read since `start`, if it holds a value. */
  lateSince(start: number): Late | undefined {
    return this.text.slice(start, this.at).includes(VALUE) ? { kind: 'late', text: this.since(start) } : undefined;
  }
}
