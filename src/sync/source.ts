// Reads a script, and names the files that only look like one.
import type { Finding } from '../compiler/findings/finding';
import { syncFinding } from './codes';
import { decodeText } from './decode';

export interface Source {
  readonly text: string;
  /** After an `error` the text must not be translated. */
  readonly findings: readonly Finding[];
}

const OTHER_LANGUAGE =
  /[/\s!](zsh|fish|t?csh|m?ksh|nu|xonsh|elvish|pwsh|bats|python|perl|ruby|node|php|expect|tclsh|g?awk)[\d.]*(?=\s|$)/;
const BOURNE_SHELL = /[/\s!](?:ba|da|a)?sh(?=\s|$)/;

export function readSource(bytes: Buffer): Source {
  const { text, legacyLines } = decodeText(bytes);
  if (text.includes('\0')) {
    const message = 'This is a binary file, or text in UTF-32: it holds NUL bytes.';
    return { text, findings: [syncFinding('binary-file', message)] };
  }
  const lines = text.split('\n');
  const refusal = lfsPointer(lines) ?? otherLanguage(lines) ?? mergeMarkers(lines);
  if (refusal) return { text, findings: [refusal] };
  const [line] = legacyLines;
  if (line === undefined) return { text, findings: [] };
  const [, before = '', letters = ''] = /^([\t -~]*)([^\t -~]*)/.exec(lines[line - 1] ?? '') ?? [];
  const message = `Text that is not UTF-8 was read as Windows-1252, here first. Lines with such text: ${legacyLines.length}.`;
  return {
    text,
    findings: [syncFinding('legacy-encoding', message, { line, column: before.length + 1, text: letters })],
  };
}

const INVISIBLE: readonly (readonly [RegExp, string])[] = [
  [/[\u00a0\u202f]/, 'a no-break space'],
  [/[\u200b-\u200d\ufeff]/, 'a zero-width character'],
  [/(?!\t|\n)\p{Cc}/u, 'a control character, as in text copied from a terminal'],
];

/** Adds to a syntax error the cause that its reader cannot see. */
export function withInvisibleCause(finding: Finding, text: string): Finding {
  if (finding.code !== 'syntax-error') return finding;
  const [pattern, name] = INVISIBLE.find(([candidate]) => candidate.test(text)) ?? [];
  if (!pattern) return finding;
  const line = text.slice(0, text.search(pattern)).split('\n').length;
  return { ...finding, message: `${finding.message} Line ${line} has ${name}, which may be the cause.` };
}

function lfsPointer([first = '']: readonly string[]): Finding | undefined {
  if (!first.startsWith('version https://git-lfs.github.com/spec/')) return undefined;
  return syncFinding('lfs-pointer', 'This is a Git LFS pointer, not the script that it stands for.', { text: first });
}

function otherLanguage([first = '']: readonly string[]): Finding | undefined {
  const language = first.startsWith('#!') && !BOURNE_SHELL.test(first) && OTHER_LANGUAGE.exec(first)?.[1];
  if (!language) return undefined;
  return syncFinding('other-language', `This is a ${language} script. Only sh and bash are translated.`, {
    text: first,
  });
}

function mergeMarkers(lines: readonly string[]): Finding | undefined {
  const start = lines.findIndex((line) => line.startsWith('<<<<<<< '));
  const middle = start < 0 ? -1 : lines.indexOf('=======', start);
  if (middle < 0 || lines.findLastIndex((line) => line.startsWith('>>>>>>> ')) < middle) return undefined;
  const place = { line: start + 1, text: lines[start] ?? '' };
  return syncFinding('merge-markers', 'The script holds the conflict markers of an unfinished merge.', place);
}
