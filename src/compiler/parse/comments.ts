// The parser keeps no comments, so they are recovered from the gaps between words, in source order.

import type { Place } from '../findings/finding';
import { flatMap } from '../lists';
import type { Comment, List } from './ast';

export class Comments {
  private cursor = 0;
  private pending: Comment[] = [];
  /** Bodies of here-documents, which stand later in the text than their command. */
  private readonly documents: Place[] = [];

  constructor(private readonly text: string) {}

  /** Moves on to `pos`, collecting the comments on the way. */
  reach(pos: number): void {
    while (this.cursor < pos) {
      const document = this.documents[0];
      if (document && this.cursor >= document.pos) {
        this.cursor = Math.max(this.cursor, document.end);
        this.documents.shift();
      } else if (this.text[this.cursor] === '#' && /^[\s;&|()]?$/.test(this.text[this.cursor - 1] ?? '')) {
        this.collect();
      } else this.cursor++;
    }
  }

  /** Jumps over text that holds no comments. */
  skipTo(pos: number): void {
    this.cursor = Math.max(this.cursor, pos);
  }

  skipDocument(place: Place): void {
    this.documents.push(place);
  }

  /** The comments collected so far, each after its blank line. */
  take(): List {
    if (this.pending.length === 0) return [];
    const taken = flatMap(this.pending, (comment) => [...this.blankBefore(comment.pos), comment]);
    this.pending = [];
    return taken;
  }

  /** The comment that follows `pos` on its line. */
  remark(pos: number): string | undefined {
    const start = pos + (matchAt(/[ \t;&]*/y, this.text, pos)?.length ?? 0);
    if (this.text[start] !== '#' || start < this.cursor) return undefined;
    this.cursor = start;
    this.collect();
    return this.pending.pop()?.text;
  }

  /** Moves on through comments and blank lines, to whatever ends a list. */
  reachNextToken(): void {
    const inGap = (): boolean => /[\s#]|;(?![;&])/y.test(this.text.slice(this.cursor, this.cursor + 2));
    while (inGap() || this.cursor >= (this.documents[0]?.pos ?? Infinity)) this.reach(this.cursor + 1);
  }

  blankBefore(pos: number): List {
    let lineEnds = 0;
    for (let at = pos - 1; /\s/.test(this.text[at] ?? ''); at--) if (this.text[at] === '\n') lineEnds++;
    return lineEnds > 1 ? [{ kind: 'blank' }] : [];
  }

  private collect(): void {
    const pos = this.cursor;
    const text = matchAt(/[^\n]*/y, this.text, pos + 1) ?? '';
    this.cursor = pos + 1 + text.length;
    if (pos === 0 && text.startsWith('!')) return;
    this.pending.push({ kind: 'comment', text, pos, end: this.cursor });
  }
}

function matchAt(sticky: RegExp, text: string, pos: number): string | undefined {
  sticky.lastIndex = pos;
  return sticky.exec(text)?.[0];
}
