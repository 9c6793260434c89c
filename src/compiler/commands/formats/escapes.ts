// The backslash escapes of `echo -e` and `printf`, decoded at translation time.

import { BASH_ESCAPES } from '../../escapes';

const HEX = '[0-9a-fA-F]';
const SHARED = `[abeEfnrtv\\\\]|x${HEX}{0,2}|u${HEX}{0,4}|U${HEX}{0,8}`;
const DIALECTS = {
  echo: new RegExp(`\\\\(${SHARED}|c.*|0[0-7]{0,3})`, 'gs'),
  format: new RegExp(`\\\\(${SHARED}|[0-7]{1,3}|["'?])`, 'gs'),
};
const RAW_BYTE = /[\udc80-\udcff]/u;

/** Whether the text holds bytes that are not UTF-8. */
export const hasRawBytes = (text: string): boolean => RAW_BYTE.test(text);

/** A byte as text: itself when it is ASCII. */
export const fromByte = (byte: number): string => String.fromCharCode(byte < 0x80 ? byte : 0xdc00 + byte);

/** Turns each run of raw bytes that spells a character into that character. */
export function joinBytes(text: string): string {
  const sequence =
    /[\udcc2-\udcdf][\udc80-\udcbf]|[\udce0-\udcef][\udc80-\udcbf]{2}|[\udcf0-\udcf4][\udc80-\udcbf]{3}/gu;
  return text.replace(sequence, (run) => {
    const decoded = Buffer.from([...run].map((unit) => unit.charCodeAt(0) - 0xdc00)).toString();
    return Buffer.byteLength(decoded) === run.length && [...decoded].length === 1 ? decoded : run;
  });
}

function decode(sequence: string): string | undefined {
  const [letter = ''] = sequence;
  if (letter === 'c') return '';
  if (/\d/.test(letter)) return fromByte(Number.parseInt(sequence, 8) % 256);
  if (!'xuU'.includes(letter)) return BASH_ESCAPES[letter] ?? letter;
  const code = Number.parseInt(sequence.slice(1), 16);
  if (Number.isNaN(code) || code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff)) return undefined;
  return letter === 'x' ? fromByte(code) : String.fromCodePoint(code);
}

/** The decoded text, or undefined when an escape is malformed and so is left to run time. */
export function decodeEscapes(text: string, dialect: keyof typeof DIALECTS): string | undefined {
  let malformed = false;
  const decoded = text.replace(DIALECTS[dialect], (whole, sequence: string) => {
    const character = decode(sequence);
    malformed ||= character === undefined;
    return character ?? whole;
  });
  return malformed ? undefined : joinBytes(decoded);
}
