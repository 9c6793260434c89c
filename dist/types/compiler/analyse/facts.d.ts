import type { Arithmetic, CommandOf, Word } from '../parse/ast';
export interface Write {
    /** What is assigned. Undefined when only run time knows, as with `read`. */
    readonly value: Word | Arithmetic | undefined;
    /** The function it stands in. */
    readonly within: string | undefined;
    /** Whether it may run again: in a loop or a trap. */
    readonly repeats: boolean;
    /** Whether it declares a local. */
    readonly local: boolean;
    readonly pos: number;
}
export declare class VariableFacts {
    readonly writes: Write[];
    /** The declarations that make it read-only. */
    readonly locks: Write[];
    /** The letters that `declare` and its like give it. */
    readonly attributes: Set<string>;
    /** The functions that declare it local. */
    readonly localIn: Set<string>;
    /** Declared local without a value, which hides whatever was set before. */
    hidden: boolean;
    unset: boolean;
    /** Used as an array in any way. */
    subscripted: boolean;
    /** Assigned or unset by element, so it may have gaps. */
    sparse: boolean;
    /** Assigned for one command, which makes it a string whatever it was. */
    prefixed: boolean;
    inArithmetic: boolean;
}
export declare class FunctionFacts {
    readonly definitions: CommandOf<'function'>[];
    /** Every known word in its body, any of which may be a function that it calls. */
    readonly mentions: Set<string>;
    /** Whether it starts by reading its caller's status, once that has been asked. */
    readsStatus?: boolean;
    /** Runs a command whose name is not known. */
    callsAnything: boolean;
    readonly locals: Set<string>;
    /** Declares locals whose names are not known, or makes the options local. */
    declaresAnything: boolean;
    /** Sets the C locale, for more than one command. */
    bytewise: boolean;
    /** Defined by a command of the top level, outside any condition. */
    unconditional: boolean;
    unset: boolean;
}
export declare class Facts {
    readonly variables: Map<string, VariableFacts>;
    readonly functions: Map<string, FunctionFacts>;
    /** Options of `set` and `shopt` that are ever turned on. */
    readonly options: Set<string>;
    /** Signals and events that get a trap. */
    readonly traps: Set<string>;
    /** The words of every literal text in the script. */
    readonly words: Set<string>;
    /** Those of the words that stand as an argument or a value, and so may become a command at run time. */
    readonly passedWords: Set<string>;
    /** The known names of its commands. */
    readonly calledNames: Set<string>;
    /** Variables that are expanded. */
    readonly readNames: Set<string>;
    /** Reads FUNCNAME or its like beyond the running function. */
    readsCallStack: boolean;
    /** Runs `eval` on text that is built at run time. */
    evaluates: boolean;
    /** Keeps `$FUNCNAME` in a text, unexpanded. */
    quotesFunctionName: boolean;
    /** Variables that trap handlers read. */
    readonly readInTraps: Set<string>;
    /** The handlers of all traps, as if they were one function that any other may call. */
    readonly handlers: Pick<FunctionFacts, 'mentions' | 'callsAnything'>;
    /** Runs a command whose name comes out of a value. */
    dispatches: boolean;
    /** Whether such a command may read the status that it starts with. */
    unknownReadsStatus: boolean;
    /** Turns `set -e` on in a function or a substitution. */
    setsErrexitInside: boolean;
    /** Loads other files, which share its variables and functions. */
    sources: boolean;
    /** One of them may be a script, and so may set options. */
    sourcesScript: boolean;
    /** Is there to be sourced: it has a function that it never calls, or has functions and asks whether it was sourced. */
    library: boolean;
    /** Assigns variables whose names are not known. */
    assignsAnything: boolean;
    unsetsAnything: boolean;
    /** Any variable may have an attribute: from `set -a` (around `source` it needs none), or from a declaration by value. */
    marksAnything: boolean;
    /** Any variable may be a local of some function. */
    hidesAnything: boolean;
    /** Prints declarations or attributes. */
    inspectsVariables: boolean;
    /** Has arithmetic that looks meant to overflow, such as a hash. */
    wraps: boolean;
    /** Has `IFS=... read`, which counts as no write of `IFS`, since nothing else sees the value. */
    splitsForRead: boolean;
    /** Spells `name[@]` somewhere, so `${!reference}` may be a list. */
    namesLists: boolean;
    /** Passes a word that starts with a dash to one of its own functions, or to `set --`. */
    passesFlags: boolean;
    variable(name: string): VariableFacts;
    function(name: string): FunctionFacts;
    /** Whether code in another file may read and write this script's variables, and call its functions. */
    get shared(): boolean;
}
