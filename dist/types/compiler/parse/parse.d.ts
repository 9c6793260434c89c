import type { List } from './ast';
import type { Directives } from './directives';
import { type Source } from './source';
export interface Script {
    readonly body: List;
    readonly directives: Directives;
    /** The words of the shebang line from its first flag on, such as `-e`. */
    readonly flags: readonly string[];
    /** Reads a piece of text as the script's own words were read. */
    readonly source: Source;
}
/** Throws a `ScriptError` for a script that bash would reject, or that is beyond the limits. */
export declare function parseScript(text: string): Script;
