// Reading and assigning variables, elements and fields.
import * as ps from '../powershell/build';
import type { Expression, Statement } from '../powershell/tree';
import { isSpecial, type Scope } from './scope';
import type { Variable } from './symbols';
import { compileTerm } from './terms';
import { isRecord, type Target, type Term } from './tree';
import { AWK, isNumeric, toNumber, toPiece, toStored, toText, type Value } from './values';

export interface Place {
  /** Works out a subscript that must not be evaluated twice. */
  readonly setup: readonly Statement[];
  readonly value: Value;
  /** What PowerShell's own operators can assign, when that is all that an assignment has to do. */
  readonly direct?: Expression;
  store(value: Value): Statement;
}

function isRepeatable(term: Term): boolean {
  if (term.kind === 'field') return isRepeatable(term.index);
  if (term.kind === 'arithmetic') return isRepeatable(term.left) && isRepeatable(term.right);
  if (term.kind === 'concat' || term.kind === 'group') return term.items.every(isRepeatable);
  return ['variable', 'number', 'string', 'splice'].includes(term.kind);
}

/** The subscripts of an element as one string. */
export function compileKey(keys: readonly Term[], scope: Scope): Expression {
  const values = keys.map((key) => compileTerm(key, scope));
  const [only] = values;
  if (only && values.length === 1) return toText(only);
  return ps.template(values.flatMap((value, at) => [at ? ps.member(AWK, 'SUBSEP') : '', toPiece(value)]));
}

function variableValue(variable: Variable, scope: Scope): Value {
  return { code: scope.storage(variable), kind: variable.kind, stored: !isSpecial(variable) };
}

function elementValue(array: Variable, key: Expression, scope: Scope): Value {
  const table = scope.storage(array);
  const code = array.inspected ? ps.call('Get-AwkElement', table, key) : ps.index(table, key);
  return { code, kind: array.kind, stored: true };
}

function fieldValue(index: Expression, { symbols: { fields } }: Scope): Value {
  const known = index.kind === 'number' && Number.isInteger(index.value) && index.value >= 0;
  const item = ps.index(ps.member(AWK, 'Field'), index);
  if (known && index.value === 0) return { code: item, kind: 'input' };
  if (known && !fields.assigned) return { code: ps.cast('string', item), kind: 'input' };
  const uncast = index.kind === 'cast' && index.type === 'double' ? index.operand : index;
  return { code: ps.call('Get-AwkField', uncast), kind: fields.kind, stored: fields.assigned };
}

export function readTarget(target: Target, scope: Scope): Value {
  if (target.kind === 'variable') return variableValue(scope.scalar(target.name), scope);
  if (target.kind === 'field') return fieldValue(toNumber(compileTerm(target.index, scope)), scope);
  return elementValue(scope.array(target.array), compileKey(target.keys, scope), scope);
}

/** The value as the variable holds it, now that the variable is known to hold such values. */
export function admit(variable: Variable, value: Value, scope: Scope): Expression {
  scope.symbols.widen(variable, value.kind);
  return toStored(value, variable.kind);
}

function specialPlace(variable: Variable, scope: Scope): Place {
  const value = variableValue(variable, scope);
  const store = (given: Value): Statement => {
    if (variable.name === 'NF') return ps.call('Set-AwkFieldCount', toNumber(given));
    if (isNumeric(variable.kind)) return ps.assign(value.code, toNumber(given));
    const text = toText(given);
    if (/^[FR]S$/.test(variable.name)) scope.addSeparator(text.kind === 'text' ? text.value : undefined);
    return ps.assign(value.code, text);
  };
  return { setup: [], value, store };
}

export function compilePlace(target: Target, scope: Scope): Place {
  const { symbols } = scope;
  const setup: Statement[] = [];
  const once = (code: Expression, terms: readonly Term[]): Expression => {
    if (terms.every(isRepeatable)) return code;
    const kept = scope.temporary('key');
    setup.push(ps.assign(kept, code));
    return kept;
  };
  const plain = (variable: Variable, direct: Expression, value: Value): Place => {
    return { setup, value, direct, store: (given) => ps.assign(direct, admit(variable, given, scope)) };
  };
  if (target.kind === 'variable') {
    const variable = scope.scalar(target.name);
    symbols.mark(variable, 'assigned');
    if (isSpecial(variable)) return specialPlace(variable, scope);
    if (variable.global && scope.function) symbols.mark(variable, 'shared');
    return plain(variable, scope.storage(variable), variableValue(variable, scope));
  }
  if (target.kind === 'element') {
    const array = scope.array(target.array);
    const key = once(compileKey(target.keys, scope), target.keys);
    return plain(array, ps.index(scope.storage(array), key), elementValue(array, key, scope));
  }
  const index = once(toNumber(compileTerm(target.index, scope)), [target.index]);
  if (isRecord(target)) {
    return { setup, value: fieldValue(index, scope), store: (given) => ps.call('Set-AwkRecord', toPiece(given)) };
  }
  symbols.mark(symbols.fields, 'assigned');
  const store = (given: Value): Statement => ps.call('Set-AwkField', index, admit(symbols.fields, given, scope));
  return { setup, value: fieldValue(index, scope), store };
}
