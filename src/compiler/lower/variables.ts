// Reading and writing variables. The plain PowerShell form is used wherever the analysis shows it to be exact.
import { mayBeCallersLocal } from '../analyse/variables';
import type { Place } from '../findings/finding';
import type { Subscript } from '../parse/ast';
import * as ps from '../powershell/build';
import type { Expression, Statement } from '../powershell/tree';
import { lowerNumber } from './arithmetic';
import type { Scope } from './scope';
import { asText } from './shell';
import { refuseSpecialWrite, specialVariable } from './special-variables';
import { lowerString } from './words';

/** A variable's value. */
export interface Value {
  /** A string, or what the flags below allow. */
  readonly raw: Expression;
  /** Whether it is never `$null`. */
  readonly set: boolean;
  /** Whether it may be a number. */
  readonly numeric?: boolean;
}

export const textOf = ({ raw, set, numeric }: Value): Expression => (set && !numeric ? raw : asText(raw));

/** Variables that the runtime always sets. */
const PRESET = new Set(['PWD', 'IFS', 'OPTIND', 'OSTYPE', 'HOSTNAME', 'BASH_VERSION']);

export function isAssigned(name: string, scope: Scope): boolean {
  return scope.unit.traits(name).lasting && scope.assigned.has(name);
}

/** The variable with whatever it holds: `$null`, a string, an array or a dictionary. */
export function wholeVariable(name: string, scope: Scope, place: Place): Expression {
  const { unit } = scope;
  const special = specialVariable(name, scope, place);
  if (special) return special.raw;
  const variable = ps.variable(unit.variableName(name));
  return unit.traits(name).reference ? ps.call('Get-Contents', name) : variable;
}

/** `$name`: of an array, the element 0. */
export function readVariable(name: string, scope: Scope, place: Place): Value {
  const special = specialVariable(name, scope, place);
  if (special) return special.list ? { raw: ps.index(special.raw, ps.number(0)), set: false, numeric: true } : special;
  const { shape, integer, lasting } = scope.unit.traits(name);
  const raw = wholeVariable(name, scope, place);
  if (shape !== 'scalar') return { raw: ps.call('Get-Element', raw, ps.number(0)), set: false };
  const preset = PRESET.has(name) && lasting && !scope.unit.facts.variable(name).hidden;
  return { raw, set: preset || isAssigned(name, scope), numeric: integer };
}

/** An index, a key, or text that the runtime reads as whichever the array needs. */
export function lowerSubscript(name: string, subscript: Subscript, scope: Scope): Expression {
  const shape = specialVariable(name, scope, subscript.key) ? 'indexed' : scope.unit.traits(name).shape;
  if (shape === 'indexed' || shape === 'scalar') return lowerNumber(subscript.index, scope);
  const key = lowerString(subscript.key, scope);
  if (shape === 'unknown' && key.kind === 'text' && /^(?:0|-?[1-9]\d{0,8})$/.test(key.value))
    return ps.number(Number(key.value));
  if (shape === 'unknown') scope.unit.extraHelpers.add('Get-Arithmetic');
  return key;
}

export function readElement(name: string, subscript: Subscript, scope: Scope, place: Place): Value {
  const special = specialVariable(name, scope, place);
  const whole = wholeVariable(name, scope, place);
  const key = lowerSubscript(name, subscript, scope);
  const direct = special
    ? special.list
    : scope.unit.traits(name).dense && isAssigned(name, scope) && scope.unit.facts.variable(name).writes.length > 0;
  const raw =
    direct && key.kind === 'number' && key.value >= 0 ? ps.index(whole, key) : ps.call('Get-Element', whole, key);
  return { raw, set: false, numeric: special?.numeric };
}

/** `"${name[@]}"`: strings, and never a `$null` among them. */
export function readList(name: string, scope: Scope, place: Place): Expression {
  const whole = wholeVariable(name, scope, place);
  return isPlainArray(name, scope) ? whole : ps.call('Get-Values', whole);
}

/** Whether the variable is certain to hold an array without gaps. */
export const isPlainArray = (name: string, scope: Scope): boolean =>
  scope.unit.traits(name).dense && isAssigned(name, scope);

/** What an assignment to the variable can have on its left side; nothing when the runtime has to find or check it. */
export function assignable(name: string, scope: Scope, place: Place): Expression | undefined {
  const { unit } = scope;
  refuseSpecialWrite(name, place);
  const variable = ps.variable(unit.variableName(name));
  if (unit.traits(name).managed) return undefined;
  if (scope.locals.has(name) || !(scope.function || scope.inTrap)) return variable;
  const { localIn } = unit.facts.variable(name);
  const caller = scope.inTrap ? undefined : scope.function?.name;
  const mayBeLocal =
    caller === undefined ? localIn.size > 0 : localIn.has(caller) || mayBeCallersLocal(name, caller, unit.facts);
  return mayBeLocal || unit.facts.shared || unit.facts.hidesAnything
    ? undefined
    : { kind: 'variable', name: unit.variableName(name), scope: 'script' };
}

/** The helpers that the runtime needs in order to assign this variable by name. */
export function linkAttributes(name: string, scope: Scope): void {
  const { unit } = scope;
  if (unit.traits(name).shape !== 'scalar') unit.extraHelpers.add('Set-Element');
}

/** `name=value`, for a string, or for a number where the variable is an integer. */
export function writeVariable(name: string, value: Expression, scope: Scope, place: Place): Statement {
  const { shape, integer } = scope.unit.traits(name);
  const target = assignable(name, scope, place);
  const stored = integer ? asLong(value) : value;
  if (shape === 'scalar') scope.assigned.set(name);
  if (target && shape === 'scalar') return ps.assign(target, stored);
  linkAttributes(name, scope);
  return ps.call('Set-Value', name, stored);
}

/** A number that PowerShell holds in 64 bits, so that a product of two cannot turn into a fraction. */
export function asLong(value: Expression): Expression {
  if (value.kind === 'number') return ps.number(BigInt(value.value));
  return value.kind === 'member' || value.kind === 'unary' || value.kind === 'choice' || value.kind === 'binary'
    ? ps.cast('long', value)
    : value;
}
