import type { Word } from '../parse/ast';
import type { Facts } from './facts';
export interface Traits {
    /** `unknown`: an array of either kind, or a reference to anything. */
    readonly shape: 'scalar' | 'indexed' | 'associative' | 'unknown';
    /** An indexed array without gaps. */
    readonly dense: boolean;
    /** Every assignment has to go through the runtime, which applies its attributes. */
    readonly managed: boolean;
    /** Its read-only mark can be observed. */
    readonly locked: boolean;
    readonly reference: boolean;
    /** Only ever assigned integers, so it holds a [long]. */
    readonly integer: boolean;
    /** Only ever assigned one word that neither splits nor globs. */
    readonly oneWord: boolean;
    /** Once assigned, it stays set. */
    readonly lasting: boolean;
    /** May hold an arithmetic expression rather than a number. */
    readonly formula: boolean;
    /** The texts that the script is seen to give it; NUL stands for an expansion. */
    readonly values: readonly string[];
}
/** Whether a word always expands to one integer in its usual spelling, or to a range of them. */
export declare function isIntegerWord(word: Word): boolean;
export declare function traitsOf(name: string, facts: Facts): Traits;
export declare const changesSeparators: (facts: Facts) => boolean;
/** Whether the script multiplies a variable into itself without a modulus, as a hash or a factorial does. */
export declare function multipliesItself(facts: Facts): boolean;
/** Whether a function that has `name` as a local may be among the callers of `callee`. */
export declare function mayBeCallersLocal(name: string, callee: string, facts: Facts): boolean;
