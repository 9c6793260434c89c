// The two lines that mark a file as generated. The header tells whether it was edited. The trailer holds a fingerprint
// of each generated line, which is all that a merge needs of its base: no git history and no older compiler.
import { createHash } from 'node:crypto';
import { flatMap } from './lists';
import type { TranslateOptions } from './options';
import { HELPERS_MARK, helperPrint, linePrint, type Outline } from './outline';
import { escapeComment } from './powershell/quote';

export const FORMAT_VERSION = 1;

const DEFAULT_SHEBANG = '#!/usr/bin/env pwsh';
const NOT_ASCII = /[\u0080-\uffff]/;
const HEADER = /^# Generated from (.*) by sh2ps\. Edits here are kept\. \[v(\d+) ([^[\]]*)\]\s*$/;
const CHECKSUMS = /^source:([\da-f]+) output:([\da-f]+)$/;
const TRAILER = /^# sh2ps merge base: ([\w+/]*):([\w+/]*)\s*$/;

export interface Header {
  /** As `headerName` spells it. */
  readonly fileName: string;
  readonly version: number;
  readonly sourceChecksum: string;
  /** Of the lines as they were generated, without header and trailer. */
  readonly outputChecksum: string;
}

/** The fingerprints of a file's outline as it was generated. */
export interface MergeBase {
  readonly frame: readonly string[];
  readonly helpers: readonly string[];
}

export interface Sealed {
  readonly code: string;
  /** How many lines stand above the translation. */
  readonly headerLines: number;
  /** How many lines the file has, if the helpers count as one. */
  readonly frameLines: number;
}

/** One character for each byte of the text in UTF-8, which is how a sibling is read and compared. */
export const asBytes = (text: string): string => (NOT_ASCII.test(text) ? Buffer.from(text).toString('latin1') : text);

/** Puts the shebang and the header before an output, and the trailer after it. The helpers are ASCII. */
export function sealOutput({ frame, helpers }: Outline, source: string, options: TranslateOptions): Sealed {
  const { fileName = 'script.sh', eol = '\n', shebang = DEFAULT_SHEBANG } = options;
  const above = shebang ? [shebangLine(shebang)] : [];
  // The helpers are most of a file, so they are copied into a string only once.
  const piecesOf = (lines: readonly string[]): string[] => {
    const mark = lines.lastIndexOf(HELPERS_MARK);
    if (mark < 0 || helpers.length === 0) return [lines.filter((_, at) => at !== mark).join('\n')];
    const between = flatMap(helpers, ({ text }, at) => (at ? ['\n\n', text] : [text]));
    return [`${lines.slice(0, mark).join('\n')}\n`, ...between, `\n${lines.slice(mark + 1).join('\n')}`];
  };
  const plain = [...above, ...frame];
  const plainPieces = piecesOf(plain);
  const isAscii = !NOT_ASCII.test(`${plainPieces[0]}${plainPieces.at(-1)}`);
  const bytes = isAscii ? plain : plain.map(asBytes);
  const checksums = `source:${checksum(source)} output:${checksum(isAscii ? plainPieces : piecesOf(bytes))}`;
  const header = `# Generated from ${headerName(fileName)} by sh2ps. Edits here are kept. [v${FORMAT_VERSION} ${checksums}]`;
  const trailer = printTrailer({ frame: bytes.map(linePrint), helpers: helpers.map(helperPrint) });
  const top = above.map((line) => `${line}\n`).join('');
  const [first = '', ...rest] = plainPieces;
  const code = [top, header, '\n', first.slice(top.length), ...rest, '\n', trailer, '\n'].join('');
  return {
    code: eol === '\n' ? code : code.replaceAll('\n', eol),
    headerLines: above.length + 1,
    frameLines: plain.length + 2,
  };
}

function shebangLine(shebang: string): string {
  return `#${escapeComment(shebang.startsWith('#') ? shebang.slice(1) : `!${shebang}`)}`;
}

/** A file name as it stands in a header. */
export const headerName = (fileName: string): string => escapeComment(fileName.normalize());

/** The same for every kind of line ending. */
export function checksum(text: string | readonly string[]): string {
  const hash = createHash('sha256');
  for (const piece of typeof text === 'string' ? [text] : text) hash.update(piece.replaceAll('\r\n', '\n'));
  return hash.digest('hex').slice(0, 12);
}

export function parseHeader(line: string): Header | undefined {
  const [, fileName, version, fields = ''] = HEADER.exec(line) ?? [];
  if (fileName === undefined) return undefined;
  const [, sourceChecksum = '', outputChecksum = ''] = CHECKSUMS.exec(fields) ?? [];
  return { fileName, version: Number(version), sourceChecksum, outputChecksum };
}

export const printTrailer = (base: MergeBase): string =>
  `# sh2ps merge base: ${base.frame.join('')}:${base.helpers.join('')}`;

export function parseTrailer(line: string): MergeBase | undefined {
  const [, frame, helpers] = TRAILER.exec(line) ?? [];
  if (frame === undefined || helpers === undefined || frame.length % 3 || helpers.length % 5) return undefined;
  return { frame: frame.match(/.{3}/g) ?? [], helpers: helpers.match(/.{5}/g) ?? [] };
}
