// Splits a generated file into the units that a merge works on: helpers by name, and everything else by line.

/** Stands in `frame` where the helpers were. No line of a file can equal it. */
export const HELPERS_MARK = '\nhelpers';

export interface Outline {
  readonly frame: readonly string[];
  /** Each function of the `begin` block with the comment above it. */
  readonly helpers: readonly HelperText[];
}

export interface HelperText {
  readonly name: string;
  readonly text: string;
}

export const BEGIN_LINE = 'begin {';
/** In a polyglot, the line after which the original script stands. */
export const SHELL_PART = '<# The script, for the shell';
const FUNCTION_START = /^([ \t]*)function ([\w-]+)/;

/** How many of the lines are PowerShell. */
export function translationLength(lines: readonly string[]): number {
  const shell = lines.indexOf(SHELL_PART);
  return shell < 0 ? lines.length : shell;
}

export function outline(lines: readonly string[]): Outline {
  const end = translationLength(lines);
  const { frame, helpers } = outlineTranslation(lines.slice(0, end));
  return { frame: frame.concat(lines.slice(end)), helpers };
}

function outlineTranslation(lines: readonly string[]): Outline {
  const begin = lines.lastIndexOf(BEGIN_LINE);
  if (begin < 0) return { frame: lines, helpers: [] };
  const frame = lines.slice(0, begin + 1);
  const helpers: HelperText[] = [];
  let rest = begin + 1;
  for (let at = rest; at < lines.length; at++) {
    const [, indent, name] = FUNCTION_START.exec(lines[at] ?? '') ?? [];
    if (indent === undefined || name === undefined) continue;
    const last = lines[at]?.endsWith('}') ? at : lines.indexOf(`${indent}}`, at);
    if (last < 0) break;
    let first = at;
    while (first > rest && lines[first - 1]?.startsWith(`${indent}#`)) first--;
    const between = lines.slice(rest, first);
    if (helpers.length === 0) frame.push(...between, HELPERS_MARK);
    else frame.push(...between.filter((line) => line !== ''));
    helpers.push({ name, text: lines.slice(first, last + 1).join('\n') });
    at = last;
    rest = last + 1;
  }
  return { frame: frame.concat(lines.slice(rest)), helpers };
}

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

/** FNV-1a, as `width` digits of base 64. */
function fingerprint(text: string, width: number): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  hash ^= hash >>> 15;
  let digits = '';
  for (; digits.length < width; hash >>>= 6) digits += DIGITS.charAt(hash & 63);
  return digits;
}

/** Short, because a line only has to differ from the one that stood in its place. */
export const linePrint = (line: string): string => fingerprint(line, 3);

const HELPER_PRINTS = new WeakMap<HelperText, string>();

/** Longer, because a helper is looked up among all the others. */
export function helperPrint(helper: HelperText): string {
  const print = HELPER_PRINTS.get(helper) ?? fingerprint(helper.text, 5);
  HELPER_PRINTS.set(helper, print);
  return print;
}
