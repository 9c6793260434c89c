/** Maps names to distinct PowerShell names. Of two that differ only by case, the one in capitals stays as it is. */
export declare class NameTable {
    private readonly reserved;
    private readonly spell;
    private readonly names;
    private readonly used;
    private constructor();
    private static readonly VARIABLES;
    private static readonly FUNCTIONS;
    /** Names that start with an underscore and a letter are the translation's own, unless they end in one too. */
    static forVariables(names: Iterable<string>): NameTable;
    static forFunctions(names: Iterable<string>): NameTable;
    get(name: string): string;
    private isFree;
}
