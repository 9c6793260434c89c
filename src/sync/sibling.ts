// Reads and writes the bytes of a .ps1 file, so that a person's edits come back in the encoding they were saved in.
import { checksum, type Header, type MergeBase, parseHeader, parseTrailer } from '../compiler/header';
import { decodeWide, type WideEncoding, wideEncoding } from './decode';

export interface FileFormat {
  /** Latin-1 carries any bytes through unchanged. Generated text is ASCII, or UTF-8 in a polyglot's script. */
  readonly encoding: WideEncoding | 'latin1';
  readonly byteOrderMark: string;
  readonly eol: '\n' | '\r\n';
}

export const PLAIN_FORMAT: FileFormat = { encoding: 'latin1', byteOrderMark: '', eol: '\n' };

function decode(bytes: Buffer): { text: string; format: FileFormat } {
  const wide = wideEncoding(bytes);
  const text = wide ? decodeWide(bytes, wide) : bytes.toString('latin1');
  const byteOrderMark = /^(?:\ufeff|\xef\xbb\xbf)?/.exec(text)?.[0] ?? '';
  const eol = text[text.indexOf('\n') - 1] === '\r' ? '\r\n' : '\n';
  return { text: text.slice(byteOrderMark.length), format: { encoding: wide ?? 'latin1', byteOrderMark, eol } };
}

export const formatOf = (bytes: Buffer): FileFormat => decode(bytes).format;

export function decodeSibling(bytes: Buffer): { lines: string[]; format: FileFormat } {
  const { text, format } = decode(bytes);
  return { lines: splitLines(text), format };
}

export function encodeSibling(lines: readonly string[], { encoding, byteOrderMark, eol }: FileFormat): Buffer {
  const bytes = Buffer.from(byteOrderMark + lines.join(eol) + eol, encoding === 'latin1' ? encoding : 'utf16le');
  return encoding === 'utf16be' ? bytes.swap16() : bytes;
}

export function splitLines(text: string): string[] {
  return withoutBlankEnd(text.split(text.includes('\r') ? /\r?\n/ : '\n'));
}

const withoutBlankEnd = (lines: readonly string[]): string[] => lines.slice(0, lines.findLastIndex(Boolean) + 1);

export const sameLines = (a: readonly string[], b: readonly string[]): boolean =>
  a.length === b.length && a.every((line, index) => line === b[index]);

/** The same for two files that differ only in encoding or line endings. */
export function contentKey(bytes: Buffer): string {
  const { text } = decode(bytes);
  let end = text.length;
  while (text[end - 1] === '\n') end -= text[end - 2] === '\r' ? 2 : 1;
  return checksum(text.slice(0, end));
}

/** A file that has our header. */
export interface Generated {
  readonly header: Header;
  readonly headerLine: string;
  /** Undefined when the trailer was removed or damaged. */
  readonly base: MergeBase | undefined;
  /** Every line but header and trailer. */
  readonly content: readonly string[];
}

export function parseGenerated(lines: readonly string[]): Generated | undefined {
  const headerAt = lines.findIndex(parseHeader);
  const headerLine = lines[headerAt] ?? '';
  const header = parseHeader(headerLine);
  if (!header) return undefined;
  const trailerAt = lines.findLastIndex(parseTrailer);
  const content = withoutBlankEnd(lines.filter((_, index) => index !== headerAt && index !== trailerAt));
  return { header, headerLine, base: parseTrailer(lines[trailerAt] ?? ''), content };
}

export const isEdited = ({ header, content }: Generated): boolean =>
  checksum(content.join('\n')) !== header.outputChecksum;
