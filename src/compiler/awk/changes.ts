// The expressions that assign: =, +=, ++ and getline.
import * as ps from '../powershell/build';
import type { Statement } from '../powershell/tree';
import { compilePlace, type Place } from './places';
import type { Scope } from './scope';
import { arithmetic, compileTerm } from './terms';
import { type Arithmetic, RECORD, type Term } from './tree';
import { AWK, isNumeric, numberValue, toNumber, toPiece, type Value } from './values';

/** Statements, and a value that can be read after them. Without statements, the value's code does the work. */
export interface Effect {
  readonly statements: readonly Statement[];
  readonly result: Value;
}

export type Change = Term & { kind: 'assign' | 'step' | 'getline' };

function update(place: Place, operator: Arithmetic, operand: Value): Statement {
  // Even where it is not used, this records what the place now holds.
  const general = place.store(arithmetic(place.value, operator, operand));
  const native = place.direct && isNumeric(place.value.kind) && (operator === '+' || operator === '-');
  return native && place.direct ? ps.assign(place.direct, toNumber(operand), `${operator}=`) : general;
}

function step(term: Term & { kind: 'step' }, scope: Scope, used: boolean): Effect {
  const place = compilePlace(term.target, scope);
  const change = update(place, term.operator === '++' ? '+' : '-', numberValue(1));
  const kind = place.value.kind === 'integer' || place.value.kind === 'unset' ? 'integer' : 'number';
  if (place.direct && isNumeric(place.value.kind)) {
    const code = { kind: 'step', operator: term.operator, prefix: term.prefix, operand: place.direct } as const;
    return { statements: used ? place.setup : [...place.setup, code], result: { code: ps.cast('double', code), kind } };
  }
  if (term.prefix || !used) return { statements: [...place.setup, change], result: place.value };
  const before = scope.temporary('before');
  return {
    statements: [...place.setup, ps.assign(before, toNumber(place.value)), change],
    result: { code: before, kind },
  };
}

function getline({ target = RECORD, file }: Term & { kind: 'getline' }, scope: Scope, used: boolean): Effect {
  const read = file ? ps.call('Read-AwkFile', toPiece(compileTerm(file, scope))) : ps.call('Read-AwkLine');
  const place = compilePlace(target, scope);
  const outcome = used ? scope.temporary('read') : read;
  const keep = ps.when(ps.binary(outcome, '-gt', ps.number(0)), [
    ...place.setup,
    place.store({ code: ps.member(AWK, 'Line'), kind: 'input' }),
  ]);
  return { statements: used ? [ps.assign(outcome, read), keep] : [keep], result: { code: outcome, kind: 'integer' } };
}

/** `used` tells whether the result is read. */
export function compileChange(term: Change, scope: Scope, used: boolean): Effect {
  if (term.kind === 'step') return step(term, scope, used);
  if (term.kind === 'getline') return getline(term, scope, used);
  const place = compilePlace(term.target, scope);
  const value = compileTerm(term.value, scope);
  const change = term.operator ? update(place, term.operator, value) : place.store(value);
  return { statements: [...place.setup, change], result: place.value };
}
