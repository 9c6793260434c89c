import type { Place } from '../findings/finding';
import type { List } from './ast';
export declare class Comments {
    private readonly text;
    private cursor;
    private pending;
    /** Bodies of here-documents, which stand later in the text than their command. */
    private readonly documents;
    constructor(text: string);
    /** Moves on to `pos`, collecting the comments on the way. */
    reach(pos: number): void;
    /** Jumps over text that holds no comments. */
    skipTo(pos: number): void;
    skipDocument(place: Place): void;
    /** The comments collected so far, each after its blank line. */
    take(): List;
    /** The comment that follows `pos` on its line. */
    remark(pos: number): string | undefined;
    /** Moves on through comments and blank lines, to whatever ends a list. */
    reachNextToken(): void;
    blankBefore(pos: number): List;
    private collect;
}
