// Puts a script's body, its name table and its helpers together into one file.
import { sealOutput } from '../header';
import type { TranslateOptions } from '../options';
import { BEGIN_LINE, HELPERS_MARK, type Outline } from '../outline';
import * as ps from '../powershell/build';
import { type Printed, print } from '../powershell/print';
import type { Expression, Statement } from '../powershell/tree';
import { helperNames, linkHelpers } from './link';
import { sealPolyglot } from './polyglot';

export const DEFAULT_INDENT = '    ';

export interface Program {
  readonly body: Printed;
  /** The entries of `$ShellNames`. */
  readonly names: readonly (readonly [string, Expression])[];
  /** Helpers that the body reaches without naming them. */
  readonly helpers: Iterable<string>;
  /** Whether the source is a shell script that the file holds too. */
  readonly polyglot?: boolean;
}

export function assemble(
  { body, names, helpers, polyglot }: Program,
  source: string,
  options: TranslateOptions,
): { code: string; lineMap: (number | null)[] } {
  const indent = options.indent ?? DEFAULT_INDENT;
  const looseBytes = body.lines.some((line) => line.includes('0xDC') && /0xDC[89A-F]/.test(line))
    ? ['ConvertTo-Bytes']
    : [];
  const needed = [
    'Invoke-Script',
    ...looseBytes,
    ...body.commands,
    ...helpers,
    ...(names.length ? ['Import-Names'] : []),
  ];
  const table = print(
    needed.includes('Import-Names') ? [ps.assign(ps.variable('ShellNames'), ps.table(names))] : [],
    indent,
  ).lines;
  const { sharedRuntime } = options;
  const linked = sharedRuntime === undefined ? linkHelpers(needed, body.lines.join('\n'), indent, indent) : [];
  const inBegin = (lines: readonly string[]): string[] => lines.map((line) => indent + line);
  const frame = ['end { Invoke-Script $args {'].concat(
    body.lines,
    ['} }', '', BEGIN_LINE],
    table.length ? [...inBegin(table), ''] : [],
    sharedRuntime === undefined ? [HELPERS_MARK] : inBegin(print([loadShared(sharedRuntime)], indent).lines),
    ['}'],
  );
  const { code, headerLines, frameLines } = (polyglot ? sealPolyglot : sealOutput)(
    { frame, helpers: linked },
    source,
    options,
  );
  const helperLines = linked.reduce((count, { lineCount }) => count + lineCount + 1, linked.length ? -2 : 0);
  const lineMap = Array<number | null>(frameLines + helperLines).fill(null);
  body.sourceLines.forEach((line, at) => {
    lineMap[headerLines + 1 + at] = line;
  });
  return { code, lineMap };
}

function loadShared(path: string): Statement {
  return { kind: 'command', dotted: true, name: ps.template([ps.variable('PSScriptRoot'), `/${path}`]), args: [] };
}

/** The one file that holds every helper, for `sharedRuntime`. It has no `begin` block, so a merge reads it by line. */
export function sharedRuntimeOutline(options: TranslateOptions): Outline {
  const helpers = linkHelpers(helperNames, '', options.indent ?? DEFAULT_INDENT, '');
  return {
    frame: helpers
      .map(({ text }) => text)
      .join('\n\n')
      .split('\n'),
    helpers: [],
  };
}
