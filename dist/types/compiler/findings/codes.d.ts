/** The findings of the compiler. */
export declare const COMPILER_CODES: {
    readonly 'syntax-error': {
        readonly severity: 'error';
        readonly summary: 'The script does not parse.';
        readonly explanation: 'Bash would reject the script too. Nothing is translated, and an existing sibling is left as it was.';
        readonly fix: 'Correct the script; `bash -n` shows the same fault.';
    };
    readonly 'limit-exceeded': {
        readonly severity: 'error';
        readonly summary: 'The script is too large or too deeply nested.';
        readonly explanation: 'The compiler refuses input far beyond any real script, so that a hook never hangs on it.';
        readonly fix: 'Split the script, or exclude it in the configuration.';
    };
    readonly 'internal-error': {
        readonly severity: 'error';
        readonly summary: 'The compiler failed on this script.';
        readonly explanation: 'This is a fault of sh2ps. Nothing is translated, and an existing sibling is left as it was.';
        readonly fix: 'Report the script to the sh2ps project, and exclude it until the fault is fixed.';
    };
    readonly 'bad-directive': {
        readonly severity: 'manual';
        readonly summary: 'A directive is misspelt or has no command to apply to.';
        readonly explanation: 'A comment looks like a directive and is none. The command under it is translated as if it were absent.';
        readonly fix: 'Use `# ps1: CODE`, `# sh2ps: skip`, `# sh2ps: skip-file` or `# sh2ps: ignore CODE` on a line above a command.';
    };
    readonly 'unsupported-syntax': {
        readonly severity: 'manual';
        readonly summary: 'A construct of the bash language has no translation.';
        readonly explanation: 'PowerShell cannot express it, or it is too rare to be worth a helper in every script that has it.';
        readonly fix: "Write the PowerShell for this command on a line above it: `# ps1: CODE`.";
    };
    readonly 'unsupported-builtin': {
        readonly severity: 'manual';
        readonly summary: 'A builtin has no translation.';
        readonly explanation: 'It works on a part of bash or of Unix, such as job control or completion, that PowerShell lacks.';
        readonly fix: "Write the PowerShell for this command on a line above it: `# ps1: CODE`.";
    };
    readonly 'unsupported-variable': {
        readonly severity: 'manual';
        readonly summary: 'A variable that bash maintains has no translation.';
        readonly explanation: "It describes or steers bash's own workings, which do not exist in the translation.";
        readonly fix: "Write the PowerShell for this command on a line above it: `# ps1: CODE`.";
    };
    readonly 'unsupported-flag': {
        readonly severity: 'manual';
        readonly summary: 'A flag or an option of a compiled command has no translation.';
        readonly explanation: 'Flags are read at translation time and none is ignored. The list of commands has those that work.';
        readonly fix: "Write the PowerShell for this command on a line above it: `# ps1: CODE`.";
    };
    readonly 'unsupported-usage': {
        readonly severity: 'manual';
        readonly summary: 'A compiled command is used in a way that has no translation.';
        readonly explanation: 'Its operands, or the sed or awk program that it is given, ask for something that is not compiled.';
        readonly fix: "Write the PowerShell for this command on a line above it: `# ps1: CODE`.";
    };
    readonly 'unsupported-pattern': {
        readonly severity: 'manual';
        readonly summary: 'A regular expression or a glob has no exact .NET form.';
        readonly explanation: 'The pattern is malformed, or .NET would match it differently from the Unix tools.';
        readonly fix: 'Simplify the pattern, or write the PowerShell for this command on a line above it: `# ps1: CODE`.';
    };
    readonly 'dynamic-code': {
        readonly severity: 'manual';
        readonly summary: 'The script runs shell text that exists only at run time.';
        readonly explanation: 'There is no bash to hand the text to, as when a download is piped into `sh`.';
        readonly fix: 'Put the commands in a script of their own, or write the PowerShell on a line above: `# ps1: CODE`.';
    };
    readonly 'unix-only-program': {
        readonly severity: 'note';
        readonly summary: 'The program exists only on Unix.';
        readonly explanation: 'It is called as it is, so on Windows the command fails with status 127 unless the script avoids it.';
        readonly fix: 'Guard the call by `uname`, or give the Windows way on a line above it: `# ps1: CODE`.';
    };
    readonly 'unix-only-path': {
        readonly severity: 'note';
        readonly summary: 'The path exists only on Unix.';
        readonly explanation: 'On Windows it names a folder of the current drive, which is unlikely to exist.';
        readonly fix: 'Guard its use by `uname`, or take the path from a variable.';
    };
    readonly portability: {
        readonly severity: 'note';
        readonly summary: 'The translation is exact on Unix and differs in a stated way elsewhere, or in a detail.';
        readonly explanation: 'The message says what differs.';
        readonly fix: 'Nothing, if the difference does not matter here. `# sh2ps: ignore portability` above the command silences it.';
    };
};
export type CompilerCode = keyof typeof COMPILER_CODES;
