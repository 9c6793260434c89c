import type { Command, Word } from '../parse/ast';
import type { Statement } from '../powershell/tree';
import type { Scope } from './scope';
import type { Segment } from './segments';
import type { Unit } from './unit';
export interface Hooks {
    /** After the analysis, before anything is lowered. */
    prepare(unit: Unit): void;
    command(command: Command, scope: Scope, live: boolean): Statement[] | undefined;
    word(word: Word, scope: Scope): Segment[] | undefined;
}
