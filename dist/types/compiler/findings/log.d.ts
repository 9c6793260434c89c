import { type CompilerCode } from './codes';
import type { Finding, Place } from './finding';
export interface LoggedFinding extends Finding {
    readonly place: Place;
    /** The first line of the command that a stop stands in for. */
    readonly stopLine?: number;
}
export declare class FindingLog {
    private readonly source;
    private readonly entries;
    private readonly lineStarts;
    constructor(source: string);
    /** From 1. */
    lineOf(pos: number): number;
    textOf({ pos, end }: Place): string;
    add(code: CompilerCode, message: string, { pos, end }: Place, fix?: string, stopped?: Place): void;
    /** With `rewind`, drops the findings of an attempt that was given up. */
    mark(): number;
    rewind(mark: number): void;
    /** What `ask` answers. Its findings are dropped, since the same words are lowered again for the output. */
    quietly<Answer>(ask: () => Answer): Answer;
    /** What `lower` gives. If that is nothing, or it refuses, its findings are dropped. */
    attempt<Result>(lower: () => Result | undefined): Result | undefined;
    /** In source order, each once. */
    findings(): LoggedFinding[];
}
