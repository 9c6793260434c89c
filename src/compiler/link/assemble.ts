// Puts a script's body, its name table and its helpers together into one file.
import { sealOutput } from '../header';
import type { TranslateOptions } from '../options';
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
  const looseBytes = body.lines.some((line) => /0xDC[89A-F]/.test(line)) ? ['ConvertTo-Bytes'] : [];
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
  const runtime =
    options.sharedRuntime === undefined
      ? helperLines(needed, indent)
      : print([loadShared(options.sharedRuntime)], indent).lines;
  const begin = [...table, ...(table.length ? [''] : []), ...runtime].map((line) => line && indent + line);
  const lines = ['end { Invoke-Script $args {', ...body.lines, '} }', '', 'begin {', ...begin, '}'];
  const { code, headerLines } = polyglot ? sealPolyglot(lines, source, options) : sealOutput(lines, source, options);
  const lineMap: (number | null)[] = [...Array<null>(headerLines + 1).fill(null), ...body.sourceLines];
  for (let at = code.indexOf('\n'), count = 1; at >= 0; at = code.indexOf('\n', at + 1))
    if (count++ > lineMap.length) lineMap.push(null);
  return { code, lineMap };
}

export function helperLines(names: Iterable<string>, indent: string): string[] {
  const text = linkHelpers(names).join('\n\n');
  return (
    indent === DEFAULT_INDENT ? text : text.replace(/^(?: {4})+/gm, (spaces) => indent.repeat(spaces.length / 4))
  ).split('\n');
}

function loadShared(path: string): Statement {
  return { kind: 'command', dotted: true, name: ps.template([ps.variable('PSScriptRoot'), `/${path}`]), args: [] };
}

/** The lines of the one file that holds every helper, for `sharedRuntime`. */
export const sharedRuntimeLines = (options: TranslateOptions): string[] =>
  helperLines(helperNames, options.indent ?? DEFAULT_INDENT);
