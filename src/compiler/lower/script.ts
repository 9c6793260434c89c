// The whole script: its body, and the table that tells the runtime its names.
import { readOptions } from '../analyse/invocation';
import type { CommandDefinition } from '../commands/command';
import { findCommand } from '../commands/registry';
import * as ps from '../powershell/build';
import type { Expression, Statement } from '../powershell/tree';
import { setOptions } from './builtins/options';
import { guarded, lowerList } from './list';
import { Certain, type Scope } from './scope';
import { DEFAULTED } from './special-variables';
import type { Unit } from './unit';

export function lowerScript(unit: Unit): Statement[] {
  if (/\/dev\/(?:tty|zero|u?random|tcp|udp)/.test(unit.script.source.text)) unit.extraHelpers.add('Open-Device');
  const { body, flags } = unit.script;
  const scope: Scope = { unit, assigned: new Certain(), locals: new Certain(), loops: [], depth: 0 };
  const line = { pos: 0, end: unit.script.source.text.search(/\n|$/) };
  const options = guarded({ kind: 'group', body: [], ...line }, scope, () =>
    setOptions(readOptions(flags).changes, line, scope),
  );
  return [...options.map((statement) => ({ ...statement, line: 1 })), ...lowerList(body, scope, true)];
}

/** The shell's own builtins that also work when they are named at run time. */
const SHELL_HELPERS: ReadonlyMap<string, string> = new Map([
  ['[', 'Invoke-Bracket'],
  ['test', 'Invoke-TestWords'],
  ['command', 'Invoke-CommandWords'],
  ['export', 'Invoke-Export'],
]);

/** These helpers take every word as it is. */
const READS_OWN_FLAGS = new Set(['Write-Echo', 'Invoke-Printf', 'Invoke-Expr', ...SHELL_HELPERS.values()]);

function runTimeCommand(name: string): Pick<CommandDefinition, 'helper' | 'builtin' | 'flags'> | undefined {
  const helper = SHELL_HELPERS.get(name);
  return helper ? { helper, flags: [] } : findCommand(name);
}

const textList = (items: readonly string[]): Expression =>
  items.length === 1 ? ps.text(items.join()) : ps.list(items.map(ps.text));
const renamed = (name: string, spelt: string): string => (name === spelt ? name : `${name} ${spelt}`);

/** The entries of `$ShellNames`. It also adds the helpers that they need. */
export function nameTable(unit: Unit, takesArguments: boolean): [string, Expression][] {
  const { facts } = unit;
  const variables = [...unit.usedVariables].map(([name, spelt]) => renamed(name, spelt)).sort();
  const functions = [...facts.functions.keys()].map((name) => renamed(name, unit.functionNames.get(name))).sort();
  const spoken = unit.dispatches || facts.sources ? facts.passedWords : [];
  const utilities = [...new Set([...unit.utilities, ...spoken])].sort().flatMap((name) => {
    const definition = runTimeCommand(name);
    return definition?.helper ? [[name, describe(definition)] as const] : [];
  });
  for (const [name] of utilities) unit.extraHelpers.add(runTimeCommand(name)?.helper ?? '');
  if (utilities.length) unit.extraHelpers.add('Invoke-Compiled');
  const defaulted = [...unit.usedVariables.keys()].filter((name) => DEFAULTED.has(name)).sort();
  for (const name of defaulted)
    for (const helper of ['Set-DefaultValue', DEFAULTED.get(name) ?? '']) unit.extraHelpers.add(helper);
  if (functions.length) unit.extraHelpers.add('Import-Functions');
  linkForVariables(unit);
  const exports =
    facts.sources ||
    [...facts.variables].some(
      ([name, { attributes, writes }]) => attributes.has('x') || (name === 'PATH' && writes.length > 0),
    );
  if (exports) unit.extraHelpers.add('Export-ToSession');
  if (takesArguments) unit.extraHelpers.add('Get-ScriptArguments');

  const lists: [string, readonly string[]][] = [
    ['Variables', variables],
    ['Defaulted', defaulted],
    ['Functions', functions],
    ['Compiled', facts.shared ? [...unit.compiled].filter((name) => !facts.functions.has(name)).sort() : []],
  ];
  const entries = lists.flatMap(([key, items]): [string, Expression][] =>
    items.length ? [[key, textList(items)]] : [],
  );
  if (utilities.length) entries.push(['Utilities', ps.table(utilities)]);
  if (exports) entries.push(['Exports', ps.TRUE]);
  if (takesArguments) entries.push(['Arguments', ps.TRUE]);
  return entries;
}

/** What the runtime needs when it assigns this script's variables by name. */
function linkForVariables(unit: Unit): void {
  // A name such as 'a[i + 1]' in a value has its subscript evaluated at run time.
  if (
    [...unit.facts.passedWords].some((word) => /^\w+\[(?:[^@*\]]|$)/.test(word)) &&
    [...unit.facts.variables.values()].some(({ subscripted }) => subscripted)
  )
    unit.extraHelpers.add('Get-Arithmetic');
  for (const [name, { attributes, sparse }] of unit.facts.variables) {
    const { shape, managed, locked } = unit.traits(name);
    const helpers = [
      ...(managed ? ['Set-Marked'] : []),
      ...(locked || attributes.has('n') || unit.facts.marksAnything ? ['Assert-Assigned'] : []),
      ...(attributes.has('i') ? ['Get-Arithmetic'] : []),
      ...(attributes.has('n') ? ['Get-Referenced', 'Remove-Element'] : []),
      ...(attributes.has('A') || shape === 'unknown' ? ['Get-Keys'] : []),
      ...(shape !== 'scalar' && managed ? ['Set-Array'] : []),
      ...(sparse && name !== 'BASH_REMATCH' ? ['Set-Element'] : []),
    ];
    for (const helper of helpers) unit.extraHelpers.add(helper);
  }
}

/** A command's flags as `Invoke-Compiled` reads them: spellings, parameter, kind of value, and what it overrides. */
function describe({ helper = '', builtin, flags }: NonNullable<ReturnType<typeof runTimeCommand>>): Expression {
  const rows = flags.map(({ names, parameter = '', value = '', overrides = [] }) =>
    [names.join(' '), parameter, value, overrides.join(' ')].join('|').replace(/\|+$/, ''),
  );
  return ps.table([
    ['Helper', ps.text(helper)],
    ...(builtin ? [['Builtin', ps.TRUE] as const] : []),
    ...(rows.length ? [['Flags', textList(rows)] as const] : []),
    ...(READS_OWN_FLAGS.has(helper) ? [['Whole', ps.TRUE] as const] : []),
  ]);
}
