import type { Facts } from '../analyse/facts';
import { NameTable } from '../analyse/names';
import { type Traits } from '../analyse/variables';
import type { FindingLog } from '../findings/log';
import type { TranslateOptions } from '../options';
import type { Script } from '../parse/parse';
import type { Hooks } from './hooks';
export declare class Unit {
    readonly script: Script;
    readonly options: TranslateOptions;
    readonly log: FindingLog;
    readonly hooks?: Hooks | undefined;
    readonly facts: Facts;
    readonly functionNames: NameTable;
    /** The variables that the output mentions, by their names in bash and in PowerShell. */
    readonly usedVariables: Map<string, string>;
    /** Helpers that are reached only through an optional link. */
    readonly extraHelpers: Set<string>;
    /** Compiled commands that the output calls, which a sourced function of that name could not replace. */
    readonly compiled: Set<string>;
    /** The functions whose definition has been met, in source order. */
    readonly defined: Set<string>;
    /** Variables that are set before any function runs. */
    readonly early: ReadonlySet<string>;
    /** Compiled commands whose flags are read at run time. */
    readonly utilities: Set<string>;
    /** What the output takes to be at its default, which a file that shares the shell could change. */
    readonly assumptions: Set<"IFS" | "lastpipe" | "nocasematch">;
    /** Whether `$0` and `BASH_SOURCE` have to name the source, not its translation. */
    readonly namesSource: boolean;
    /** Whether a command's name is left for run time. */
    dispatches: boolean;
    /** Whether `set -x` has been met, in source order. */
    traced: boolean;
    private readonly variableNames;
    private readonly knownTraits;
    constructor(script: Script, options: TranslateOptions, log: FindingLog, hooks?: Hooks | undefined);
    traits(name: string): Traits;
    variableName(name: string): string;
    mentions(variable: string): boolean;
    /** Whether reading an unset variable may be an error. Another file may have turned the option on. */
    get checksUnset(): boolean;
}
