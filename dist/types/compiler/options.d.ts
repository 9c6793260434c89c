import type { Finding } from './findings/finding';
export interface TranslateOptions {
    /** The script's file name without folders, for the header. Default `script.sh`. */
    readonly fileName?: string;
    /** Default `\n`. */
    readonly eol?: '\n' | '\r\n';
    /** One level of indentation. Default four spaces. */
    readonly indent?: string;
    /** The first line. Default `#!/usr/bin/env pwsh`; empty for none. */
    readonly shebang?: string;
    /** Codes that are left out of the findings. An untranslated command still stops the script when it is reached. */
    readonly ignore?: readonly string[];
    /** Programs to call in place of commands, by name: `{ python3: 'py -3' }`. Words are separated by spaces. */
    readonly commands?: Readonly<Record<string, string>>;
    /** The path, from the output's folder, of a file that holds the helpers. Without it they are part of the output. */
    readonly sharedRuntime?: string;
    /** Adds the script itself, so that the shell runs the same file. `eol` is then `\n`, and `shebang` defaults to the script's own. */
    readonly polyglot?: boolean;
}
export interface Translation {
    /** The PowerShell script. Empty after an `error` finding, or when the script is skipped. */
    readonly code: string;
    readonly findings: readonly Finding[];
    /** `lineMap[n - 1]` is the source line that output line `n` was made from, or null for the header and the helpers. */
    readonly lineMap: readonly (number | null)[];
    /** Whether the script has a `# sh2ps: skip-file` directive. */
    readonly skipped: boolean;
}
