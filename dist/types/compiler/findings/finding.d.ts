/** `error`: nothing was translated. `manual`: this construct was not. `note`: it was, with a caveat. */
export type Severity = 'error' | 'manual' | 'note';
export interface Finding {
    /** Stable, for filters and `sh2ps explain`. */
    readonly code: string;
    readonly severity: Severity;
    /** From 1. */
    readonly line: number;
    /** From 1, in UTF-16 code units. */
    readonly column: number;
    /** The construct as the script spells it; it may span lines. */
    readonly text: string;
    /** Why it is reported. */
    readonly message: string;
    /** What to do about it. */
    readonly fix: string;
    /** The line of the output that stands for the construct, from 1. */
    readonly outputLine?: number;
}
/** What is true of every finding with one code. */
export interface FindingKind {
    readonly severity: Severity;
    /** One line. */
    readonly summary: string;
    /** A short paragraph of Markdown for the finding's page. */
    readonly explanation: string;
    /** The fix, where a finding has none of its own. */
    readonly fix: string;
}
/** A range of the source, in UTF-16 code units. */
export interface Place {
    readonly pos: number;
    readonly end: number;
}
