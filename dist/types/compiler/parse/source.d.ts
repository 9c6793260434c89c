import type { CompilerCode } from '../findings/codes';
import type { Place } from '../findings/finding';
import type { List, Word } from './ast';
import type { Comments } from './comments';
import type { Directives } from './directives';
/** The script cannot be translated at all. */
export declare class ScriptError extends Error {
    readonly code: CompilerCode;
    readonly place: Place;
    constructor(code: CompilerCode, message: string, place: Place);
}
/** The text being read: the script, or a piece of it that was unquoted or assembled first. */
export interface Source {
    readonly text: string;
    /** Where a piece came from. Everything in it is reported there. */
    readonly origin?: Place;
    /** Absent in a piece, whose comments are dropped. */
    readonly comments?: Comments;
    readonly directives: Directives;
    /** Shared by the script and its pieces. */
    readonly usage: {
        depth: number;
        expandedWords: number;
        processes: number;
    };
    /** Reads other text as commands. */
    readCommands(text: string, origin: Place): List;
    /** Reads other text as the inside of double quotes, where a quote is an ordinary character. */
    readText(text: string, origin: Place): Word;
}
export declare function placeOf(source: Source, node: Place): Place;
export declare function nested<Result>(source: Source, place: Place, read: () => Result): Result;
