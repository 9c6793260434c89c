// Turns a file as some editor saved it into text with LF line endings.
import { isUtf8 } from 'node:buffer';

export interface Decoded {
  readonly text: string;
  /** The lines, from 1, that are not UTF-8 and were read as Windows-1252. */
  readonly legacyLines: readonly number[];
}

/** Bytes 0x80 to 0x9F. Some releases of Node decode them as Latin-1 under the label `windows-1252`. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const END_OF_FILE = '\x1a';

export type WideEncoding = 'utf16le' | 'utf16be';

/** By the byte-order mark, or else by the zero half of the first two characters. */
export function wideEncoding(bytes: Buffer): WideEncoding | undefined {
  if (bytes.length % 2) return undefined;
  const [a, b, c, d] = bytes;
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return 'utf16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return 'utf16be';
  return undefined;
}

export function decodeWide(bytes: Buffer, encoding: WideEncoding): string {
  return (encoding === 'utf16le' ? bytes : Buffer.from(bytes).swap16()).toString('utf16le');
}

export function decodeText(bytes: Buffer): Decoded {
  const wide = wideEncoding(bytes);
  if (wide) return { text: tidy(decodeWide(bytes, wide)), legacyLines: [] };
  if (isUtf8(bytes)) return { text: tidy(bytes.toString()), legacyLines: [] };

  const legacyLines: number[] = [];
  const lines = bytes
    .toString('latin1')
    .split('\n')
    .map((line, index) => {
      const raw = Buffer.from(line, 'latin1');
      if (isUtf8(raw)) return raw.toString();
      legacyLines.push(index + 1);
      return line.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
    });
  return { text: tidy(lines.join('\n')), legacyLines };
}

function tidy(saved: string): string {
  const text = (saved.endsWith(END_OF_FILE) ? saved.slice(0, -1) : saved).replace(/^\ufeff+/, '');
  const lines = text.includes('\n') ? text.replace(/\r?\r\n|\r$/g, '\n') : text.replaceAll('\r', '\n');
  return lines === '' || lines.endsWith('\n') ? lines : `${lines}\n`;
}
