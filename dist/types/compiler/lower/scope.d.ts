import type { Command } from '../parse/ast';
import type { Unit } from './unit';
/** Names of which something is certain on every path to a point. */
export declare class Certain {
    private readonly before?;
    private own;
    constructor(before?: Pick<Certain, 'has'> | undefined);
    has(name: string): boolean;
    set(name: string, certain?: boolean): void;
    /** Takes over what all of the branches, one of which has run, made certain. */
    join(branches: readonly Certain[]): void;
}
export interface Loop {
    readonly label: string;
    labelled: boolean;
    /** Whether its status is kept. */
    readonly live: boolean;
    /** Whether a turn can see the status of the one before. */
    readonly looksBack: boolean;
}
export interface FunctionScope {
    readonly name: string;
    /** Whether it runs inside `Use-Frame`, which checks its status and restores the attributes of its locals. */
    readonly framed: boolean;
    /** Whether a `return` inside a script block has to break out of it. */
    leavesByLabel: boolean;
    /** The variables that may have been declared local by now. */
    declared: ReadonlySet<string>;
}
export interface Scope {
    readonly unit: Unit;
    /** Variables that are set. */
    readonly assigned: Certain;
    /** Variables that are local to this function. */
    readonly locals: Certain;
    readonly function?: FunctionScope;
    /** The loops around, innermost last, as far as the nearest function or subshell. */
    readonly loops: readonly Loop[];
    /** The loop that a `break` without a label would leave. None inside a script block or a switch. */
    readonly nearest?: Loop;
    /** Inside a script block, which `return` would leave instead of the function. */
    readonly inBlock?: boolean;
    readonly inSubshell?: boolean;
    /** In a command substitution inside a loop, where `break` ends the subshell. */
    readonly cutFromLoop?: boolean;
    readonly inTrap?: boolean;
    /** Inside `sh -c`, which sees no functions. */
    readonly inNewShell?: boolean;
    /** In a command where the status that each of its substitutions leaves can be seen. */
    readonly watchesStatus?: boolean;
    /** In a test that stands as a condition without `Test-Success` around it. */
    readonly tested?: boolean;
    /** The command that ends a job or a stage of a pipeline, so that nothing runs after it in that subshell. */
    readonly last?: Command;
    /** The command that a pipe feeds. */
    readonly fed?: Command;
    /** How many substitutions are around, which keeps their temporary variables apart. */
    readonly depth: number;
}
/** For code that may not run. */
export declare function branch(scope: Scope): Scope;
/** For code that a helper runs, once, as a script block. */
export declare function inBlock(scope: Scope): Scope;
export declare function inSubshell(scope: Scope): Scope;
export declare function joinBranches(scope: Scope, branches: readonly Scope[]): void;
export declare function noteDeclared({ function: own }: Scope, names: readonly string[]): void;
/** The name of a variable of the translation's own. */
export declare const temporary: (scope: Scope, name: string) => string;
