// One file for the shell and for PowerShell. The translation is a here-document that the shell never opens, and the
// original is a block comment to PowerShell. The original comes last, so its status is the file's, run or sourced.
import { parse } from 'unbash';
import { type Sealed, sealOutput } from '../header';
import type { TranslateOptions } from '../options';
import { type Outline, SHELL_PART } from '../outline';

/** PowerShell reads a backtick and a space as white space and the rest as a comment. The shell reads on after `` `#` ``. */
const HIDE_TRANSLATION = `\` # \`: || : <<'${SHELL_PART}'`;
const DEFAULT_SHEBANG = '#!/usr/bin/env bash';

/** As `sealOutput`. The system starts the file with the script's own shell, and no shell reads CRLF. */
export function sealPolyglot({ frame, helpers }: Outline, source: string, options: TranslateOptions): Sealed {
  const lines = [HIDE_TRANSLATION, ...frame, SHELL_PART, ...shellLines(source), '#>'];
  const shebang = options.shebang ?? /^#!.*/.exec(source)?.[0] ?? DEFAULT_SHEBANG;
  const sealed = sealOutput({ frame: lines, helpers }, source, { ...options, shebang, eol: '\n' });
  return { ...sealed, headerLines: sealed.headerLines + 1 };
}

function shellLines(source: string): string[] {
  const text = source.includes('#>') || runsOn(source) ? evaluated(source.replace(/\\$/, '\\\n')) : source;
  return text.replace(/\n$/, '').split('\n');
}

/** Nothing in a block comment can escape its end, but the shell joins quoted pieces. */
const evaluated = (source: string): string => `eval '${source.replaceAll("'", "'\\''").replaceAll('#>', "#''>")}'`;

/** Whether the script would take in the lines after it: by a last backslash, or a here-document without an end. */
function runsOn(source: string): boolean {
  return /\\\n?$/.test(source) || (source.includes('<<') && !parse(`${source}\nif\n`).errors?.length);
}
