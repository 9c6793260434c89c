// `$ShellNames`, the table that tells the runtime the script's names.
import type { CommandDefinition } from '../commands/command';
import { findCommand } from '../commands/registry';
import { BUILTINS } from '../commands/system/lookup';
import * as ps from '../powershell/build';
import type { Printed } from '../powershell/print';
import type { Expression } from '../powershell/tree';
import { READ_ARGUMENTS_BY_NAME } from './functions';
import { DEFAULTED } from './special-variables';
import type { Unit } from './unit';

/** The shell's own builtins that also work when they are named at run time. */
const SHELL_HELPERS: ReadonlyMap<string, string> = new Map([
  ['[', 'Invoke-Bracket'],
  ['test', 'Invoke-TestWords'],
  ['command', 'Invoke-CommandWords'],
  ['export', 'Invoke-Export'],
]);

function runTimeCommand(
  name: string,
): Pick<CommandDefinition, 'helper' | 'builtin' | 'flags' | 'readsOwnFlags'> | undefined {
  const helper = SHELL_HELPERS.get(name);
  return helper ? { helper, flags: [], readsOwnFlags: true } : findCommand(name);
}

const textList = (items: readonly string[]): Expression =>
  items.length === 1 ? ps.text(items.join()) : ps.list(items.map(ps.text));
const renamed = (name: string, spelt: string): string => (name === spelt ? name : `${name} ${spelt}`);

/** The entries of `$ShellNames`. It also adds the helpers that they need. */
export function nameTable(unit: Unit, body: Printed): [string, Expression][] {
  const { facts } = unit;
  const takesArguments =
    body.variables.has('argv') || [...READ_ARGUMENTS_BY_NAME].some((name) => body.commands.has(name));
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
    ['Scalars', facts.shared ? globalScalars(unit) : []],
    ['Defaulted', defaulted],
    ['Functions', functions],
    ['Compiled', facts.shared ? compiledNames(unit) : []],
  ];
  const entries = lists.flatMap(([key, items]): [string, Expression][] =>
    items.length ? [[key, textList(items)]] : [],
  );
  if (utilities.length) entries.push(['Utilities', ps.table(utilities)]);
  if (exports) entries.push(['Exports', ps.TRUE]);
  if (takesArguments) entries.push(['Arguments', ps.TRUE]);
  if (entries.length && unit.assumptions.size) entries.push(['Assumes', textList([...unit.assumptions].sort())]);
  return entries;
}

/** The commands that a function of another file could not replace. */
function compiledNames({ compiled, facts }: Unit): string[] {
  const builtins = [...facts.calledNames].filter((name) => BUILTINS.includes(name) && /^\w/.test(name));
  return [...new Set([...compiled, ...builtins])].filter((name) => !facts.functions.has(name)).sort();
}

/** The variables that are read as strings, and that no function has as a local. */
function globalScalars(unit: Unit): string[] {
  const isPlain = (name: string): boolean =>
    unit.facts.readNames.has(name) &&
    unit.traits(name).shape === 'scalar' &&
    unit.facts.variable(name).localIn.size === 0;
  return [...unit.usedVariables.keys()].filter(isPlain).sort();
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
function describe({
  helper = '',
  builtin,
  flags,
  readsOwnFlags,
}: NonNullable<ReturnType<typeof runTimeCommand>>): Expression {
  const rows = flags.map(({ names, parameter = '', value = '', overrides = [] }) =>
    [names.join(' '), parameter, value, overrides.join(' ')].join('|').replace(/\|+$/, ''),
  );
  return ps.table([
    ['Helper', ps.text(helper)],
    ...(builtin ? [['Builtin', ps.TRUE] as const] : []),
    ...(rows.length ? [['Flags', textList(rows)] as const] : []),
    ...(readsOwnFlags ? [['Whole', ps.TRUE] as const] : []),
  ]);
}
