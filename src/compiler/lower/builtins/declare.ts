// `declare`, `typeset`, `local`, `export` and `readonly`.
import { type Declaration, readDeclaration } from '../../analyse/invocation';
import { Refusal } from '../../findings/refusal';
import type { Assignment, Word } from '../../parse/ast';
import { contains, IDENTIFIER, literalText, outline } from '../../parse/tree';
import * as ps from '../../powershell/build';
import type { CommandArgument, Expression, Statement } from '../../powershell/tree';
import { arrayElements, lowerAssignment, storedValue } from '../assignments';
import { lowerArgument } from '../fields';
import { isMarked } from '../functions';
import { discardsOutput } from '../redirects';
import { noteDeclared, type Scope, temporary } from '../scope';
import { complain, isCallTo, succeed } from '../shell';
import { asWord } from '../simple';
import { refuseSpecialWrite } from '../special-variables';
import { asLong, assignable, linkAttributes } from '../variables';
import type { ShellCall } from '.';

const FLAGS: Readonly<Record<string, string>> = { export: 'xfp', readonly: 'raAfp' };

/** One operand whose name is known. */
interface Declared {
  readonly name: string;
  readonly node: Assignment | Word;
  /** A string or a number; for an array, its elements. */
  readonly value: Expression | undefined;
}

export function lowerDeclare(call: ShellCall): Statement[] {
  const { name: command, scope, live } = call;
  const declaration = readDeclaration(command, call.operands);
  const { on, off, operands } = declaration;
  const unknown = [...on, ...off].find((letter) => !(FLAGS[command] ?? 'aAfFgilnprux').includes(letter));
  if (unknown) throw new Refusal('unsupported-flag', `${command} -${unknown} is not translated.`);
  if (/[fFp]/.test(on) || operands.length === 0) return lowerListing(call, declaration);
  if (operands.some((operand) => literalText(operand) === '-')) return keepOptions(call);
  if (command === 'local' && !scope.function) return [complain('local: can only be used in a function')];
  const local = scope.function !== undefined && !FLAGS[command] && !on.includes('g');

  // Every word is expanded before any is assigned, so a value that reads an earlier operand is kept aside.
  const statements: Statement[] = [];
  const names = operands.map((operand) => (operand.kind === 'assignment' ? operand.name : literalText(operand)));
  const ordered = operands.some(
    (operand, at) =>
      at > 0 &&
      contains(
        operand,
        (node) =>
          node.kind === 'output' ||
          ((node.kind === 'parameter' || node.kind === 'reference') && names.slice(0, at).includes(node.name)),
      ),
  );
  const declared = operands.map((node, at): Declared | Word => {
    const name = names[at];
    if (name === undefined || !IDENTIFIER.test(name)) return asWord(node);
    refuseSpecialWrite(name, node);
    if (node.kind === 'word' || node.subscript) return { name, node, value: undefined };
    const value =
      node.value.kind === 'array' ? arrayElements(name, node.value, scope) : storedValue(name, node.value, scope);
    if (!ordered || value.kind === 'text' || value.kind === 'number') return { name, node, value };
    const kept = ps.variable(temporary(scope, `value${at + 1}`));
    statements.push(ps.assign(kept, value));
    return { name, node, value: kept };
  });
  for (const item of declared)
    statements.push(
      ...('kind' in item
        ? [declareUnknown(item, declaration, local, scope)]
        : declareOne(item, declaration, local, scope)),
    );
  const last = statements.at(-1);
  const setsStatus = ['Set-Declaration', 'Set-Declarations', 'Export-Variable'].some((helper) =>
    isCallTo(last, helper),
  );
  return [...statements, ...succeed(live && !setsStatus)];
}

/** `local -`: the function's frame puts the options back. */
function keepOptions({ name, operands, scope }: ShellCall): Statement[] {
  if (name !== 'local' || operands.length > 1 || !scope.function) {
    throw new Refusal('unsupported-usage', 'A dash is translated only as `local -`, alone, in a function.');
  }
  return [ps.call('Save-ShellOptions')];
}

function switches({ on, off }: Declaration, local: boolean): CommandArgument[] {
  return [
    ...(on.replace('g', '') ? [ps.parameter('Add', ps.text(on.replace('g', '')))] : []),
    ...(off ? [ps.parameter('Remove', ps.text(off))] : []),
    ...(local ? [ps.parameter('Local')] : on.includes('g') ? [ps.parameter('Global')] : []),
  ];
}

function declareUnknown(word: Word, declaration: Declaration, local: boolean, scope: Scope): Statement {
  if (
    /=\(.*\)$/s.test(outline(word)) ||
    (/^\0/.test(outline(word)) && /[aA]/.test(declaration.on) && outline(word).includes('='))
  ) {
    throw new Refusal('dynamic-code', 'The elements of this array are text that is read as code at run time.', word);
  }
  if (declaration.on.includes('i')) scope.unit.extraHelpers.add('Get-Arithmetic');
  return ps.call('Set-Declarations', lowerArgument(word, scope).value, ...switches(declaration, local));
}

function declareOne(item: Declared, declaration: Declaration, local: boolean, scope: Scope): Statement[] {
  const { name, node, value } = item;
  const { unit } = scope;
  const traits = unit.traits(name);
  const on = traits.locked ? declaration.on : declaration.on.replaceAll('r', '');
  const assignment = node.kind === 'assignment' ? node : undefined;
  if (/[aA]/.test(on) && assignment?.value.kind === 'word' && /^\(.*\)$/s.test(outline(assignment.value))) {
    throw new Refusal('dynamic-code', 'The elements of this array are text that is read as code at run time.', node);
  }
  const plain = plainDeclaration(item, { ...declaration, on }, local, scope);
  const array = assignment?.value.kind === 'array';
  const fresh = local && !scope.locals.has(name);
  if (local) scope.locals.set(name);
  if (fresh) noteDeclared(scope, [name]);
  if (fresh || value)
    scope.assigned.set(
      name,
      value !== undefined && (array ? traits.shape === 'indexed' || on.includes('A') : traits.shape === 'scalar'),
    );
  if (plain) return plain;

  unit.variableName(name);
  linkAttributes(name, scope);
  if (array) unit.extraHelpers.add('Set-Array');
  const given = value
    ? [
        ps.parameter(array ? 'Elements' : 'Value', traits.integer ? asLong(value) : value),
        ...(assignment?.append ? [ps.parameter('Append')] : []),
      ]
    : [];
  const declare = ps.call('Set-Declaration', name, ...given, ...switches({ ...declaration, on }, local));
  return assignment?.subscript ? [declare, ...lowerAssignment(assignment, scope)] : [declare];
}

/** The forms that need no bookkeeping: a PowerShell assignment, or an export. */
function plainDeclaration(
  { name, node, value }: Declared,
  { on, off }: Declaration,
  local: boolean,
  scope: Scope,
): Statement[] | undefined {
  const { unit } = scope;
  const { shape, managed, integer } = unit.traits(name);
  const assignment = node.kind === 'assignment' ? node : undefined;
  if (off || managed || assignment?.subscript || assignment?.append || unit.facts.inspectsVariables) return undefined;
  const stored = value && integer ? asLong(value) : value;
  const array = assignment?.value.kind === 'array' ? assignment.value : undefined;
  if (on === 'x' && !local && !array && shape === 'scalar') {
    unit.variableName(name);
    return [ps.call('Export-Variable', name, ...(stored ? [stored] : []))];
  }
  const fits = array
    ? shape === 'indexed' && !array.elements.some((element) => element.subscript)
    : shape === 'scalar' || !value;
  if (
    !fits ||
    /[^ag]/.test(on) ||
    (local && isMarked(name, unit)) ||
    (on.includes('g') && unit.facts.variable(name).localIn.size > 0)
  )
    return undefined;
  if (!local) {
    const target = assignable(name, scope, node);
    return stored ? target && [ps.assign(target, stored)] : [];
  }
  const variable = ps.variable(unit.variableName(name));
  if (stored) return [ps.assign(variable, stored)];
  if (scope.locals.has(name)) return [];
  // Declared again, a local keeps its value.
  return scope.loops.length > 0 || scope.function?.declared.has(name) ? undefined : [ps.assign(variable, ps.NULL)];
}

function lowerListing({ name, scope, command }: ShellCall, { on, operands }: Declaration): Statement[] {
  const values = operands.map((operand) => lowerArgument(asWord(operand), scope).value);
  const query = name === 'declare' || name === 'typeset';
  if (query && values.length === 0 && on === 'F')
    return [ps.call('Write-Names', ps.call('Get-FunctionNames'), ps.parameter('Before', ps.text('declare -f ')))];
  if (query && values.length > 0 && on === 'p') return [ps.call('Show-Declaration', ...values)];
  if (query && values.length > 0 && (on === 'F' || (on === 'f' && discardsOutput(command.redirects))))
    return [ps.call('Show-Function', ...values)];
  const what = /[fF]/.test(on)
    ? /x/.test(on)
      ? 'Exporting a function'
      : 'Listing or marking functions'
    : 'Listing variables';
  throw new Refusal('unsupported-usage', `${what} is not translated.`);
}
