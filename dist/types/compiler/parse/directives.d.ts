import type { Place } from '../findings/finding';
import type { Ignored } from '../front-end';
import type { List } from './ast';
export interface Directives {
    skipFile: boolean;
    readonly ignored: Ignored[];
    readonly faults: (Place & {
        readonly message: string;
    })[];
}
/** Applies the directives among a list's comments to the commands under them. */
export declare function applyDirectives(list: List, found: Directives): List;
