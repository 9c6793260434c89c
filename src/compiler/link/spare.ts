// Helpers for a case that the calls in a piece of code rule out. The calls are read from the text, since a person's
// lines are asked about too, and whatever is not plainly harmless keeps the helper.

/** Helpers that `caller` reaches, from the helper `through`, only in the case that `isNeeded` finds. */
interface Case {
  readonly caller: string;
  readonly through: string;
  readonly helpers: readonly string[];
  readonly isNeeded: RegExp;
}

const SINGLE_QUOTED = String.raw`'(?!-)(?:[^'\n]|'')*'`;
/** It starts with neither a dash nor a value, or else has a space before any call. */
const DOUBLE_QUOTED = String.raw`"(?:(?![-$])|(?=[^"(]* ))(?:[^"\x60$\n]|\x60.|\$(?!\()|\$\([^"()]*\))*"`;

const CASES: readonly Case[] = [
  {
    caller: 'Write-Line',
    through: 'Write-Line',
    helpers: ['Write-Words'],
    // Anything but one string that cannot be a flag.
    isNeeded: new RegExp(`Write-Line(?!s)(?! (?:${SINGLE_QUOTED}|${DOUBLE_QUOTED}) *(?:[};#]|$))`, 'im'),
  },
  {
    caller: 'Invoke-Program',
    through: 'Invoke-Program',
    helpers: ['Find-Translation', 'Invoke-ShellScript'],
    // A name that may be a script of the repository.
    isNeeded: /[Ii]nvoke-[Pp]rogram(?! '[\w+-]+(?:\.\d+)?'(?!'))|\bPATH\b/,
  },
  {
    caller: 'Invoke-Program',
    through: 'Invoke-WindowsProgram',
    helpers: ['Use-DeviceFiles'],
    isNeeded: /\/dev\/(?!null)|Open-Substitution/i,
  },
];

/** By helper, the helpers that it names and will not call. */
export type Spared = ReadonlyMap<string, readonly string[]>;

/** @param isUsedByHelpers whether the code's helpers call a name, with nothing spared. */
export function sparedHelpers(code: string, isUsedByHelpers: (name: string) => boolean): Spared {
  // A sourced file may come from a release that had no such helper.
  if (/Import-Script/i.test(code)) return new Map();
  const applies = ({ caller, isNeeded }: Case): boolean => !isUsedByHelpers(caller) && !isNeeded.test(code);
  return new Map(CASES.filter(applies).map(({ through, helpers }) => [through, helpers]));
}
