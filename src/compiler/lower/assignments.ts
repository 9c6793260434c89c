// `name=value` in all its forms.
import { Refusal } from '../findings/refusal';
import type { ArrayLiteral, Assignment, Element, Word } from '../parse/ast';
import { interferes } from '../parse/tree';
import * as ps from '../powershell/build';
import type { CommandArgument, Expression, Statement } from '../powershell/tree';
import { speltNumber } from './arithmetic';
import { lowerArgument } from './fields';
import { fromUnits, isBytewise, noteLocale } from './locale';
import { type Scope, temporary } from './scope';
import { lowerOutput } from './substitutions';
import {
  assignable,
  isAssigned,
  isPlainArray,
  linkAttributes,
  lowerSubscript,
  readVariable,
  textOf,
  writeVariable,
} from './variables';
import { lowerString } from './words';

export function lowerAssignment(node: Assignment, scope: Scope, decides = false): Statement[] {
  return node.value.kind === 'array'
    ? assignArray(node, node.value, scope)
    : assignScalar(node, node.value, scope, decides);
}

/** The value as the variable stores it. With `decides`, a lone command substitution gives the command its status. */
export function storedValue(name: string, word: Word, scope: Scope, decides = false): Expression {
  noteLocale(name, word, scope);
  const [only, ...rest] = word.parts;
  if (decides && only?.kind === 'output' && rest.length === 0) return lowerOutput(only.body, scope, true);
  if (isBytewise(scope) && word.parts.filter((part) => part.kind !== 'literal').length > 1)
    return fromUnits(lowerString(word, scope), scope);
  return (scope.unit.traits(name).integer ? speltNumber(word, scope) : undefined) ?? lowerString(word, scope);
}

export function assignScalar(node: Assignment, word: Word, scope: Scope, decides = false): Statement[] {
  const { name, subscript } = node;
  const value = storedValue(name, word, scope, decides);
  if (subscript && (interferes(subscript, word) || interferes(word, subscript))) {
    // Bash expands the value before the subscript.
    const kept = ps.variable(temporary(scope, 'element'));
    return [ps.assign(kept, value), ...storeScalar(node, kept, scope)];
  }
  return storeScalar(node, value, scope);
}

function storeScalar(node: Assignment, value: Expression, scope: Scope): Statement[] {
  const { name, subscript, append } = node;
  if (!subscript && !append) return [writeVariable(name, value, scope, node)];
  const target = assignable(name, scope, node);
  const { shape } = scope.unit.traits(name);
  if (subscript) {
    const key = lowerSubscript(name, subscript, scope);
    if (
      target &&
      shape === 'associative' &&
      isAssigned(name, scope) &&
      key.kind === 'text' &&
      key.value !== '' &&
      !append
    ) {
      return [ps.assign(ps.index(ps.variable(scope.unit.variableName(name)), key), value)];
    }
    linkAttributes(name, scope);
    return [ps.call('Set-Element', name, key, value, ...appendSwitch(append)), ...checkAssignment(name, scope)];
  }
  if (target && shape === 'scalar') {
    const before = readVariable(name, scope, node);
    scope.assigned.set(name);
    if (before.set && !isBytewise(scope)) return [ps.assign(target, value, '+=')];
    return [ps.assign(target, fromUnits(ps.template([textOf(before), value]), scope))];
  }
  linkAttributes(name, scope);
  return [ps.call('Set-Value', name, value, ...appendSwitch(true))];
}

const appendSwitch = (append: boolean): CommandArgument[] => (append ? [ps.parameter('Append')] : []);

const checkAssignment = (name: string, scope: Scope): Statement[] =>
  scope.unit.traits(name).locked ? [ps.call('Assert-Assigned')] : [];

/** The elements as a flat array, when none has a subscript. */
export function plainElements({ elements }: ArrayLiteral, scope: Scope): Expression | undefined {
  if (elements.some((element) => element.subscript)) return undefined;
  const args = elements.map(({ value }) => lowerArgument(value, scope));
  const lines = elements.map(({ value }) => scope.unit.log.lineOf(value.pos));
  if (args.length > 1 && args.every((arg) => arg.single) && new Set(lines).size === 1)
    return ps.collect([ps.list(args.map((arg) => arg.value))]);
  return ps.collect(args.map((arg, at) => ({ ...arg.value, line: new Set(lines).size > 1 ? lines[at] : undefined })));
}

/** The elements as `Set-Array` takes them: strings, and a table for each that has a subscript. */
export function arrayElements(name: string, literal: ArrayLiteral, scope: Scope): Expression {
  const keyed = ({ subscript, append, value }: Element): Expression => {
    if (!subscript) return lowerArgument(value, scope).value;
    return ps.table([
      ['Key', lowerSubscript(name, subscript, scope)],
      [append ? 'Append' : 'Value', lowerString(value, scope)],
    ]);
  };
  return (
    plainElements(literal, scope) ??
    ps.collect(
      literal.elements.map((element) => ({ ...keyed(element), line: scope.unit.log.lineOf(element.value.pos) })),
    )
  );
}

function assignArray(node: Assignment, literal: ArrayLiteral, scope: Scope): Statement[] {
  const { name, append } = node;
  if (node.subscript)
    throw new Refusal('unsupported-syntax', 'Bash cannot assign a list to one element of an array.', node);
  const target = assignable(name, scope, node);
  const plain =
    target && scope.unit.traits(name).shape === 'indexed' && !literal.elements.some((element) => element.subscript);
  const elements = arrayElements(name, literal, scope);
  const direct = plain && (!append || isPlainArray(name, scope));
  if (scope.unit.traits(name).shape === 'indexed') scope.assigned.set(name);
  if (direct) return [ps.assign(target, elements, append ? '+=' : '=')];
  linkAttributes(name, scope);
  return [ps.call('Set-Array', name, elements, ...appendSwitch(append)), ...checkAssignment(name, scope)];
}
