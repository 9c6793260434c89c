// Parameter expansion: what `$name` and `${name...}` start from. parameter-operators.ts has what they do with it.
import { changesSeparators } from '../analyse/variables';
import { Refusal } from '../findings/refusal';
import type { Parameter } from '../parse/ast';
import { IDENTIFIER } from '../parse/tree';
import * as ps from '../powershell/build';
import type { Expression } from '../powershell/tree';
import { inUnits, refuseBytewise } from './locale';
import { lowerDefault } from './parameter-defaults';
import { operateOnList, operateOnString } from './parameter-operators';
import type { Scope } from './scope';
import type { Segment } from './segments';
import { ARGUMENTS, asText, STATUS, state } from './shell';
import { noteOtherFiles, SCRIPT_ID, scriptName, topOfStack } from './special-variables';
import { isAssigned, readElement, readList, readVariable, textOf, type Value, wholeVariable } from './variables';
import { listSegment } from './words';

/** What a parameter holds before its operator applies. */
export type Subject = { readonly list: Expression; readonly star: boolean } | Value;

export function lowerParameter(node: Parameter, scope: Scope): readonly Segment[] {
  const { operation, quoted } = node;
  refuseBytewise(node, scope);
  noteOtherFiles(node.name, scope, node);
  const subject = subjectOf(node, scope);
  if (operation?.kind === 'default') return lowerDefault(node, operation, subject, scope);
  const numeric = !changesSeparators(scope.unit.facts);
  if (node.prefix === '#')
    return [{ kind: 'value', value: asText(lengthOf(node, subject, scope)), quoted, whole: numeric }];
  if ('list' in subject) {
    const list = listSegment(
      operation ? operateOnList(node, operation, subject.list, scope) : subject.list,
      subject.star,
      quoted,
      scope,
    );
    // Where it becomes one string, bash joins a changed list as it does "$*".
    const changed = quoted ? operation !== undefined || node.prefix === '!' : operation?.kind === 'remove';
    return [list.kind === 'list' && changed ? { ...list, star: true } : list];
  }
  if (operation) return [{ kind: 'value', value: operateOnString(node, operation, subject, scope), quoted }];
  const plain = !node.prefix && !node.subscript;
  const oneWord = IDENTIFIER.test(node.name)
    ? isAssigned(node.name, scope) && scope.unit.traits(node.name).oneWord
    : numeric && /^[#?$]$/.test(node.name);
  return [{ kind: 'value', value: requiredText(node, subject, scope), quoted, whole: plain && oneWord }];
}

/** The value as a string, after the check of `set -u`. */
export function requiredText(node: Parameter, value: Value, scope: Scope): Expression {
  if (value.set || !scope.unit.checksUnset) return textOf(value);
  return ps.call('Assert-Set', value.raw, /^\d/.test(node.name) ? `$${node.name}` : node.name);
}

/** `${#name}`, as a number. */
export function lengthOf(node: Parameter, subject: Subject, scope: Scope): Expression {
  if (!('list' in subject)) return ps.call('Get-Length', inUnits(requiredText(node, subject, scope), scope));
  return ps.member(subject.list.kind === 'variable' ? subject.list : ps.collect([subject.list]), 'Count');
}

export function subjectOf(node: Parameter, scope: Scope): Subject {
  const { name, subscript } = node;
  const all = subscript === '@' || subscript === '*';
  if (node.prefix !== '!') return directSubject(node, scope);
  if (all && node.operation)
    throw new Refusal('unsupported-syntax', 'An operator on the keys of an array is not translated.', node);
  if (all) return { list: ps.call('Get-Keys', wholeVariable(name, scope, node)), star: subscript === '*' };
  if (!subscript && IDENTIFIER.test(name) && scope.unit.traits(name).reference) {
    const target = ps.variable(scope.unit.variableName(name));
    const refers = ps.binary(ps.index(state('Attributes'), ps.text(name)), '-like', ps.text('*n*'));
    return { raw: ps.choice(refers, target, ps.call('Get-Indirect', target, ARGUMENTS)), set: false };
  }
  const holder = directSubject(node, scope);
  const target = 'list' in holder ? ps.binary(holder.list, '-join', ps.text(' ')) : holder.raw;
  const asList = scope.unit.facts.namesLists && node.operation?.kind !== 'default' && node.operation?.kind !== 'slice';
  if (asList) return { list: ps.call('Get-IndirectList', target, ARGUMENTS), star: false };
  // An array without an element 0 is no error.
  const quiet = IDENTIFIER.test(name) && scope.unit.traits(name).shape !== 'scalar' ? [ps.parameter('Quiet')] : [];
  return { raw: ps.call('Get-Indirect', target, ARGUMENTS, ...quiet), set: false };
}

function directSubject(node: Parameter, scope: Scope): Subject {
  const { name, subscript } = node;
  if (!IDENTIFIER.test(name)) return specialParameter(name, scope);
  if (subscript === '@' || subscript === '*') return { list: readList(name, scope, node), star: subscript === '*' };
  const first =
    !subscript ||
    (subscript.key.parts[0]?.kind === 'literal' &&
      subscript.key.parts[0].text === '0' &&
      subscript.key.parts.length === 1);
  return (
    (first ? topOfStack(name, scope) : undefined) ??
    (subscript ? readElement(name, subscript, scope, node) : readVariable(name, scope, node))
  );
}

function specialParameter(name: string, scope: Scope): Subject {
  switch (name) {
    case '@':
    case '*':
      return { list: ARGUMENTS, star: name === '*' };
    case '#':
      return { raw: ps.member(ARGUMENTS, 'Count'), set: true, numeric: true };
    case '?':
      return { raw: STATUS, set: true, numeric: true };
    case '$':
      return SCRIPT_ID;
    case '!':
      return { raw: state('LastJob'), set: false, numeric: true };
    case '-':
      return { raw: ps.call('Get-OptionLetters'), set: true };
    default:
      if (Number(name) === 0) return { raw: scriptName(scope), set: true };
      return { raw: ps.index(ARGUMENTS, ps.number(Math.min(Number(name), 2 ** 30) - 1)), set: false };
  }
}
