// The backslash escapes of sed.
import type { ReplacementPart } from './tree';

const CONTROLS: Readonly<Record<string, string>> = {
  a: '\x07',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  '\n': '\n',
};
const BYTE = /\\(?:x([0-9A-Fa-f]{1,2})|d([0-9]{1,3})|o([0-7]{1,3}))/g;
const ESCAPE = new RegExp(`(?:${BYTE.source})+|\\\\c.|\\\\.`, 'gs');

/** `\n`, `\t`, `\x41` and the like as their characters. A character that is among the special ones gets a backslash. */
export function expandEscapes(text: string, special = ''): string {
  const protect = (characters: string): string =>
    [...characters].map((character) => (special.includes(character) ? `\\${character}` : character)).join('');
  return text.replace(ESCAPE, (found) => {
    if (found.length === 2) return CONTROLS[found.charAt(1)] ?? found;
    if (found[1] === 'c') return protect(String.fromCharCode(found.toUpperCase().charCodeAt(2) ^ 64));
    const bytes = [...found.matchAll(BYTE)].map(
      ([, hex, decimal, octal]) => Number(decimal ?? (hex ? `0x${hex}` : `0o${octal}`)) & 255,
    );
    return protect(decode(bytes));
  });
}

/** Bytes that are not UTF-8 become the lone surrogates that stand for them at run time. */
function decode(bytes: readonly number[]): string {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(Uint8Array.from(bytes));
  } catch {
    return bytes.map((byte) => String.fromCharCode(byte < 128 ? byte : 0xdc00 + byte)).join('');
  }
}

/** The text of `a`, `i`, `c` and `y`, in which any other backslash only protects the next character. */
export const plainText = (text: string): string => expandEscapes(text, '\\').replace(/\\(.?)/gs, '$1');

export function parseReplacement(text: string): ReplacementPart[] {
  return (expandEscapes(text, '\\&').match(/\\.|&|[^\\&]+/gs) ?? []).map((token): ReplacementPart => {
    if (token === '&' || /^\\\d/.test(token)) return { kind: 'group', group: Number(token[1] ?? 0) };
    if (/^\\[ULEul]/.test(token)) return { kind: 'case', letter: token.charAt(1) };
    return { kind: 'text', text: token.replace(/^\\/, '') };
  });
}
