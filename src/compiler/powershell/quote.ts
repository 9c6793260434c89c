// How text and names are spelt. The output is ASCII, because Windows PowerShell 5.1 reads a file without a BOM as ANSI.

const NOT_PRINTABLE = /[^ -~]/;
const ESCAPES: Readonly<Record<string, string>> = { '\n': '`n', '\t': '`t', '\r': '`r', '\0': '`0' };
const hex = (unit: string): string => unit.charCodeAt(0).toString(16).toUpperCase();

export function quoteText(value: string): string {
  if (!/[^ -&(-~]/.test(value)) return `'${value}'`;
  if (NOT_PRINTABLE.test(value) || (value.includes("'") && !/["$`]/.test(value))) return `"${escapeText(value)}"`;
  return `'${value.replaceAll("'", "''")}'`;
}

/** Text for the inside of double quotes. */
export function escapeText(value: string): string {
  if (!/["$`]|[^ -~]/.test(value)) return value;
  return value.replace(/["$`\n\t\r\0]|([^ -~\n\t\r\0])\1{3,}|(?:([^ -~\n\t\r\0])(?!\2{3}))+/g, (found) => {
    if (found.length === 1 && '"$`'.includes(found)) return `\`${found}`;
    return ESCAPES[found] ?? `$(${codeUnits(found)})`;
  });
}

/** The text in the pieces between which a long line may break: after a line of it, and around what is not ASCII. */
export const breakablePieces = (value: string): string[] =>
  value.match(/(?:([^ -~\n\t\r\0])\1{3,}|(?:([^ -~\n\t\r\0])(?!\2{3})){1,10}|[ -~\t\r\0]+)\n*|\n+/g) ?? [];

function codeUnits(run: string): string {
  const units = run.split('');
  const [first = ''] = units;
  if (units.length === 1) return `[char]0x${hex(first)}`;
  if (units.every((unit) => unit === first)) return `[string][char]0x${hex(first)} * ${units.length}`;
  return `-join [char[]](${units.map((unit) => `0x${hex(unit)}`).join(', ')})`;
}

/** Comment text that stays a comment: one line, and never a `#requires` statement or the start of a signature. */
export function escapeComment(content: string): string {
  if (!/[^\t -~]|^requires|SIG #/i.test(content)) return content.trimEnd();
  const plain = content.replace(/[^\t -~]/gu, (character) => {
    const code = character.codePointAt(0) ?? 0;
    if (code >= 0x2500 && code <= 0x257f) return '-';
    return LOOKALIKES[character] ?? `\\u{${code.toString(16).toUpperCase()}}`;
  });
  return plain
    .replace(/^requires/i, ' $&')
    .replace(/SIG # Begin/gi, 'SIG: Begin')
    .trimEnd();
}

const LOOKALIKES: Readonly<Record<string, string>> = {
  '\u00a0': ' ',
  '\u2013': '-',
  '\u2014': '--',
  '\u2018': "'",
  '\u2019': "'",
  '\u201c': '"',
  '\u201d': '"',
  '\u2022': '*',
  '\u2026': '...',
  '\u2192': '->',
};

/** `$name`, or `${name}` where the name is unusual or `braced` asks for it. */
export function spellVariable(name: string, scope: string | undefined, braced: boolean): string {
  const path = scope ? `${scope}:${name}` : name;
  if (NOT_PRINTABLE.test(name)) throw new Error(`a variable name must be printable ASCII: ${JSON.stringify(name)}`);
  return braced || !/^\w+$/.test(name) ? `\${${path.replace(/[`{}]/g, '`$&')}}` : `$${path}`;
}

/** Checks a name that is printed without quotes: a command, member, parameter, label or type. */
export function bareName(name: string): string {
  if (!/^[A-Za-z_][\w.[\],+-]*$/.test(name)) throw new Error(`not a PowerShell name: ${JSON.stringify(name)}`);
  return name;
}
