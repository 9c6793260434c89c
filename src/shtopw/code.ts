// The strings that handlers give and get, and the PowerShell tree.
import { helperNames } from '../compiler/link/link';
import { ARGUMENTS } from '../compiler/lower/shell';
import * as ps from '../compiler/powershell/build';
import { print } from '../compiler/powershell/print';
import type { CommandArgument, Expression, Statement } from '../compiler/powershell/tree';

const CMDLET =
  /^(?:add|clear|compare|convert\w*|copy|expand|export|format|get|import|invoke|join|measure|move|new|out|pop|push|read|remove|rename|resolve|select|set|sort|split|start|stop|tee|test|wait|where|write)-[a-z]+(?:\s|$)/i;
const VERB_NOUN = /^[A-Z]\w*-[A-Z]/;
const PLAIN_WORDS = /^[\w./\\:+=@ -]+$/;
const NOT_CODE = /'[^']*'|"(?:`.|[^"`])*"|`.|<#.*?#>|(?<![^\s;])#[^\n]*/gs;

/** A function names its arguments `$argv` only if the tree shows that they are read. */
export const written = (code: string): Expression => ({
  kind: 'written',
  code,
  uses: /[$@]argv\b/.test(code) ? ps.block([ARGUMENTS]) : undefined,
});

/** Whether a replacement name is a command of the shell, as `py -3` is, rather than PowerShell. */
export const isShellName = (name: string): boolean => PLAIN_WORDS.test(name) && !isCmdlet(name);
const isCmdlet = (code: string): boolean => CMDLET.test(code) || VERB_NOUN.test(code);

/** The values as they are written after a command's name. */
export function printArguments(args: readonly CommandArgument[], indent: string): string {
  return print([ps.call('_', ...args)], indent)
    .lines.join('\n')
    .slice('_ '.length);
}

/** A handler's string as a value. As among a command's arguments, what does not start like code is text. */
export function readValue(code: string): Expression {
  if (/^'(?:[^']|'')*'$/.test(code)) return ps.text(code.slice(1, -1).replaceAll("''", "'"));
  if (/^"[^"`$]*"$/.test(code)) return ps.text(code.slice(1, -1));
  if (/^\$env:\w+$/i.test(code)) return { kind: 'variable', scope: 'env', name: code.slice('$env:'.length) };
  if (/^\$[\w:]+[\\/][^"]*$/.test(code)) return written(`"${code}"`);
  if (/^\$[\w:]+$/.test(code)) return written(code);
  const isCode = /^(?:[$("']|@[({]|\[[\w.]+\][:$('"]|[A-Z]\w*-[A-Z]\w*(?: |$))/.test(code);
  return isCode ? written(`(${code})`) : ps.text(code);
}

/** Whether the lines close every bracket that they open, and no other. */
export function isComplete(lines: readonly string[]): boolean {
  let depth = 0;
  const code = lines.join('\n').replace(NOT_CODE, '_');
  for (const [bracket] of code.matchAll(/[(){}]/g)) {
    depth += '({'.includes(bracket) ? 1 : -1;
    if (depth < 0) return false;
  }
  return depth === 0;
}

export const callsHelper = (line: string): boolean =>
  line.match(/\w+-\w+/g)?.some((name) => helperNames.includes(name)) ?? false;

export const asWritten = (lines: readonly string[]): Statement[] => lines.map(written);

/** A handler's own lines, run as a `# ps1:` directive is. With `fed`, standard input is piped to a lone command. */
export function asPowerShell(lines: readonly string[], fed: boolean): Statement[] {
  if (lines.every((line) => /^\s*(?:#|$)/.test(line))) return asWritten(lines);
  const [first = '', ...rest] = lines;
  const isKeyword = /^(?:if|for|foreach|while|do|switch|try|function|exit|throw|return)\b(?!-)/i.test(first);
  const piped = fed && /^[&a-z]/i.test(first) && !isKeyword;
  return [ps.call('Invoke-PowerShell', ps.block(asWritten(piped ? [`Read-InputLines | ${first}`, ...rest] : lines)))];
}

/** A handler's result as a list of strings. */
export function stringsOf(result: unknown, who: string): string[] {
  const strings: unknown[] = Array.isArray(result) ? result.flat(Number.POSITIVE_INFINITY) : [result];
  if (strings.every((item) => typeof item === 'string')) return strings;
  const found = strings.find((item) => typeof item !== 'string');
  throw new TypeError(`${who} must return a string or an array of strings, and returned ${String(found)}.`);
}
