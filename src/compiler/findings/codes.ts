import type { FindingKind } from './finding';

const BY_HAND = 'Write the PowerShell for this command on a line above it: `# ps1: CODE`.';

/** The findings of the compiler. */
export const COMPILER_CODES = {
  'syntax-error': {
    severity: 'error',
    summary: 'The script does not parse.',
    explanation: 'Bash would reject the script too. Nothing is translated, and an existing sibling is left as it was.',
    fix: 'Correct the script; `bash -n` shows the same fault.',
  },
  'limit-exceeded': {
    severity: 'error',
    summary: 'The script is too large or too deeply nested.',
    explanation: 'The compiler refuses input far beyond any real script, so that a hook never hangs on it.',
    fix: 'Split the script, or exclude it in the configuration.',
  },
  'internal-error': {
    severity: 'error',
    summary: 'The compiler failed on this script.',
    explanation: 'This is a fault of sh2ps. Nothing is translated, and an existing sibling is left as it was.',
    fix: 'Report the script to the sh2ps project, and exclude it until the fault is fixed.',
  },
  'bad-directive': {
    severity: 'manual',
    summary: 'A directive is misspelt or has no command to apply to.',
    explanation:
      'A comment looks like a directive and is none. The command under it is translated as if it were absent.',
    fix: 'Use `# ps1: CODE`, `# sh2ps: skip`, `# sh2ps: skip-file` or `# sh2ps: ignore CODE` on a line above a command.',
  },
  'unsupported-syntax': {
    severity: 'manual',
    summary: 'A construct of the bash language has no translation.',
    explanation: 'PowerShell cannot express it, or it is too rare to be worth a helper in every script that has it.',
    fix: BY_HAND,
  },
  'unsupported-builtin': {
    severity: 'manual',
    summary: 'A builtin has no translation.',
    explanation: 'It works on a part of bash or of Unix, such as job control or completion, that PowerShell lacks.',
    fix: BY_HAND,
  },
  'unsupported-variable': {
    severity: 'manual',
    summary: 'A variable that bash maintains has no translation.',
    explanation: "It describes or steers bash's own workings, which do not exist in the translation.",
    fix: BY_HAND,
  },
  'unsupported-flag': {
    severity: 'manual',
    summary: 'A flag or an option of a compiled command has no translation.',
    explanation: 'Flags are read at translation time and none is ignored. The list of commands has those that work.',
    fix: BY_HAND,
  },
  'unsupported-usage': {
    severity: 'manual',
    summary: 'A compiled command is used in a way that has no translation.',
    explanation: 'Its operands, or the sed or awk program that it is given, ask for something that is not compiled.',
    fix: BY_HAND,
  },
  'unsupported-pattern': {
    severity: 'manual',
    summary: 'A regular expression or a glob has no exact .NET form.',
    explanation: 'The pattern is malformed, or .NET would match it differently from the Unix tools.',
    fix: 'Simplify the pattern, or write the PowerShell for this command on a line above it: `# ps1: CODE`.',
  },
  'dynamic-code': {
    severity: 'manual',
    summary: 'The script runs shell text that exists only at run time.',
    explanation: 'There is no bash to hand the text to, as when a download is piped into `sh`.',
    fix: 'Put the commands in a script of their own, or write the PowerShell on a line above: `# ps1: CODE`.',
  },
  'unix-only-program': {
    severity: 'note',
    summary: 'The program exists only on Unix.',
    explanation: 'It is called as it is, so on Windows the command fails with status 127 unless the script avoids it.',
    fix: 'Guard the call by `uname`, or give the Windows way on a line above it: `# ps1: CODE`.',
  },
  'unix-only-path': {
    severity: 'note',
    summary: 'The path exists only on Unix.',
    explanation: 'On Windows it names a folder of the current drive, which is unlikely to exist.',
    fix: 'Guard its use by `uname`, or take the path from a variable.',
  },
  portability: {
    severity: 'note',
    summary: 'The translation is exact on Unix and differs in a stated way elsewhere, or in a detail.',
    explanation: 'The message says what differs.',
    fix: 'Nothing, if the difference does not matter here. `# sh2ps: ignore portability` above the command silences it.',
  },
} as const satisfies Record<string, FindingKind>;

export type CompilerCode = keyof typeof COMPILER_CODES;
