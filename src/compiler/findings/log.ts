// Collects one script's findings, and knows its lines.
import { COMPILER_CODES, type CompilerCode } from './codes';
import type { Finding, Place } from './finding';
import { Refusal } from './refusal';

export interface LoggedFinding extends Finding {
  readonly place: Place;
  /** The first line of the command that a stop stands in for. */
  readonly stopLine?: number;
}

export class FindingLog {
  private readonly entries: LoggedFinding[] = [];
  private readonly lineStarts = [0];

  constructor(private readonly source: string) {
    for (let at = source.indexOf('\n'); at >= 0; at = source.indexOf('\n', at + 1)) this.lineStarts.push(at + 1);
  }

  /** From 1. */
  lineOf(pos: number): number {
    let [low, high] = [0, this.lineStarts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((this.lineStarts[middle] ?? 0) <= pos) low = middle;
      else high = middle;
    }
    return low + 1;
  }

  textOf({ pos, end }: Place): string {
    return this.source.slice(pos, end);
  }

  add(code: CompilerCode, message: string, { pos, end }: Place, fix?: string, stopped?: Place): void {
    const line = this.lineOf(pos);
    const column = pos - (this.lineStarts[line - 1] ?? 0) + 1;
    const { severity, fix: usualFix } = COMPILER_CODES[code];
    const place = { pos, end };
    this.entries.push({
      code,
      severity,
      line,
      column,
      text: this.textOf(place),
      message,
      fix: fix ?? usualFix,
      place,
      stopLine: stopped && this.lineOf(stopped.pos),
    });
  }

  /** With `rewind`, drops the findings of an attempt that was given up. */
  mark(): number {
    return this.entries.length;
  }

  rewind(mark: number): void {
    this.entries.length = mark;
  }

  /** What `ask` answers. Its findings are dropped, since the same words are lowered again for the output. */
  quietly<Answer>(ask: () => Answer): Answer {
    const mark = this.mark();
    const answer = ask();
    this.rewind(mark);
    return answer;
  }

  /** What `lower` gives. If that is nothing, or it refuses, its findings are dropped. */
  attempt<Result>(lower: () => Result | undefined): Result | undefined {
    const mark = this.mark();
    try {
      const result = lower();
      if (result !== undefined) return result;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
    this.rewind(mark);
    return undefined;
  }

  /** In source order, each once. */
  findings(): LoggedFinding[] {
    const distinct = new Map(this.entries.map((entry) => [`${entry.place.pos} ${entry.code} ${entry.message}`, entry]));
    return [...distinct.values()].sort((a, b) => a.place.pos - b.place.pos);
  }
}
