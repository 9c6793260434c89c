// How awk's values are held in PowerShell, and the conversions between them.
//
// A number is an int or a double, and a variable that was never assigned is $null. Text that came from input compares
// as a number when it looks like one, and a string that the program made never does. Where one variable may hold
// either, input is a plain string and the program's own string is a StringBuilder.
import { hasRawBytes } from '../commands/formats/escapes';
import * as ps from '../powershell/build';
import type { Expression } from '../powershell/tree';
import type { Comparison } from './tree';

/** An `integer` is small enough to be printed as it is. `input` may also be a string; `any` may also be a number. */
export type Kind = 'unset' | 'boolean' | 'integer' | 'number' | 'string' | 'input' | 'any';

export interface Value {
  readonly code: Expression;
  readonly kind: Kind;
  /** Whether it comes out of a variable, and so may be `$null` or a StringBuilder. */
  readonly stored?: boolean;
}

export const AWK = ps.variable('_awk');

export const isNumeric = (kind: Kind): boolean => ['unset', 'boolean', 'integer', 'number'].includes(kind);
const isText = (kind: Kind): boolean => kind === 'string' || kind === 'input';

/** The kind of a variable that has held both. */
export function joinKinds(a: Kind, b: Kind): Kind {
  if (a === 'boolean') return joinKinds('integer', b);
  if (b === 'boolean') return joinKinds(a, 'integer');
  if (a === 'unset' || a === b) return b;
  if (b === 'unset') return a;
  if (isNumeric(a) && isNumeric(b)) return 'number';
  return isText(a) && isText(b) ? 'input' : 'any';
}

export function numberValue(value: number): Value {
  if (Number.isInteger(value) && Math.abs(value) < 2 ** 31) return { code: ps.number(value), kind: 'integer' };
  // PowerShell would read a long integer as a long, which has more digits than awk computes with.
  return { code: Number.isInteger(value) ? ps.cast('double', ps.number(value)) : ps.number(value), kind: 'number' };
}

export function stringValue(value: string): Value {
  const code = ps.text(value);
  return {
    code: hasRawBytes(value) ? ps.call('ConvertFrom-Bytes', ps.call('ConvertTo-Bytes', code)) : code,
    kind: 'string',
  };
}

export function toNumber({ code, kind, stored }: Value): Expression {
  if (kind === 'boolean') return ps.cast('int', code);
  if (!isNumeric(kind)) return ps.call('ConvertTo-AwkNumber', kind === 'any' ? code : toPiece({ code, kind }));
  return stored ? ps.cast('double', code) : code;
}

export function toDouble(value: Value): Expression {
  const code = toNumber(value);
  return code.kind === 'command' || (code.kind === 'cast' && code.type === 'double') ? code : ps.cast('double', code);
}

/** `format` is OFMT, where that applies instead of CONVFMT. */
export function toText(value: Value, ...format: Expression[]): Expression {
  const { code, kind, stored } = value;
  if (kind === 'number' || kind === 'any') return ps.call('Format-AwkValue', code, ...format);
  if (code.kind === 'number') return ps.text(String(code.value));
  if (isText(kind) && !stored) return code;
  return ps.cast('string', kind === 'boolean' ? toNumber(value) : code);
}

/** Text for a place that makes a string of it anyway: a template, or a helper's `[string]` parameter. */
export function toPiece(value: Value, ...format: Expression[]): Expression {
  const code = toText(value, ...format);
  return code.kind === 'cast' && code.type === 'string' ? code.operand : code;
}

/** A condition, which need not be a `[bool]`. */
export const toTest = ({ code, kind }: Value): Expression =>
  kind === 'input' || kind === 'any' ? ps.call('Test-AwkValue', code) : code;

/** The value as a variable of the given kind holds it. */
export function toStored(value: Value, kind: Kind): Expression {
  const { code } = value;
  if (value.kind === 'boolean') return toNumber(value);
  const unmistakable = code.kind === 'text' && !/^\s*[-+]?[\d.]/.test(code.value);
  return value.kind === 'string' && kind !== 'string' && !unmistakable ? ps.cast('Text.StringBuilder', code) : code;
}

const OPERATORS = { '<': '-lt', '<=': '-le', '==': '-eq', '!=': '-ne', '>=': '-ge', '>': '-gt' } as const;

export function compare(left: Value, comparison: Comparison, right: Value): Expression {
  const operator = OPERATORS[comparison];
  if (isNumeric(left.kind) && isNumeric(right.kind)) {
    return ps.binary(toNumber(left), operator, toNumber(right));
  }
  if (![left, right].some(({ kind, stored }) => kind === 'string' && !stored)) {
    return ps.binary(
      ps.call('Compare-AwkValue', toStored(left, 'any'), toStored(right, 'any')),
      operator,
      ps.number(0),
    );
  }
  const texts = [toText(left), toText(right)];
  if (operator !== '-eq' && operator !== '-ne') {
    return ps.binary(ps.method(ps.type('string'), 'CompareOrdinal', ...texts), operator, ps.number(0));
  }
  const equal = ps.method(ps.type('string'), 'Equals', ...texts);
  return operator === '-eq' ? equal : ps.not(equal);
}
