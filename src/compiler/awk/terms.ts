// Compiles the expressions of awk.
import * as ps from '../powershell/build';
import type { Expression } from '../powershell/tree';
import { compileBuiltin } from './builtins';
import { compileChange } from './changes';
import { admit, compileKey, readTarget } from './places';
import { awkRegex, type Scope } from './scope';
import type { Variable } from './symbols';
import { type Arithmetic, AwkError, RECORD, type Term } from './tree';
import {
  compare,
  joinKinds,
  numberValue,
  stringValue,
  toDouble,
  toNumber,
  toPiece,
  toStored,
  toTest,
  toText,
  type Value,
} from './values';

const truth = (code: Expression): Value => ({ code, kind: 'boolean' });

export const compileTest = (term: Term, scope: Scope): Expression => toTest(compileTerm(term, scope));

export const isRegex = (term: Term): boolean =>
  term.kind === 'regex' || (term.kind === 'splice' && term.splice.form === 'regex');

/** A term where a regular expression is meant, as a pattern of .NET. */
export function compileRegex(term: Term, scope: Scope, prefer: 'any' | 'longest'): Expression {
  if (term.kind === 'regex') return ps.text(awkRegex(term.source, prefer));
  if (term.kind === 'string') return ps.text(awkRegex(term.value, prefer));
  const text = term.kind === 'splice' && isRegex(term) ? scope.spliced(term.splice) : toPiece(compileTerm(term, scope));
  return ps.call('Get-AwkRegex', text);
}

function match(subject: Term, pattern: Term, scope: Scope): Expression {
  return ps.binary(toText(compileTerm(subject, scope)), '-cmatch', compileRegex(pattern, scope, 'any'));
}

export function arithmetic(left: Value, operator: Arithmetic, right: Value): Value {
  if (operator === '^')
    return { code: ps.method(ps.type('Math'), 'Pow', toNumber(left), toNumber(right)), kind: 'number' };
  const dividing = operator === '/' || operator === '%';
  const code = ps.binary(dividing ? toDouble(left) : toNumber(left), operator, toNumber(right));
  // Counting by a small constant cannot get far enough to need another notation.
  const small = right.code.kind === 'number' && right.kind === 'integer' && right.code.value < 100_000;
  const counting = '+-'.includes(operator) && small && joinKinds(left.kind, 'integer') === 'integer';
  return { code, kind: counting ? 'integer' : 'number' };
}

function unary(operator: '!' | '-' | '+', operand: Value): Value {
  if (operator === '!')
    return truth(
      operand.kind === 'boolean' && operand.code.kind !== 'unary'
        ? ps.not(operand.code)
        : ps.unary('-not', toTest(operand)),
    );
  const code = toNumber(operand);
  return {
    code: operator === '-' ? ps.unary('-', code) : code,
    kind: operand.kind === 'integer' ? 'integer' : 'number',
  };
}

function choice(test: Expression, yes: Value, no: Value): Value {
  const kind = joinKinds(yes.kind, no.kind);
  const stored = yes.stored || no.stored || kind === 'input';
  return { code: ps.choice(test, toStored(yes, kind), toStored(no, kind)), kind, stored };
}

/** An array is passed by reference, so what is true of either name is true of both. */
function passArray(given: Variable, parameter: Variable, scope: Scope): Expression {
  for (const [from, to] of [
    [given, parameter],
    [parameter, given],
  ] as const) {
    scope.symbols.mark(to, 'array');
    scope.symbols.widen(to, from.kind);
    if (from.inspected) scope.symbols.mark(to, 'inspected');
  }
  return scope.storage(given);
}

export const functionName = (name: string, scope: Scope): string => `_${scope.symbols.spell('function', name)}`;

function call(name: string, args: readonly Term[], scope: Scope): Value {
  const signature = scope.symbols.functions.get(name);
  if (!signature) throw new AwkError(`the function ${name} is neither defined nor one of POSIX awk`);
  const codes = args.map((arg, at) => {
    const parameter = signature.parameters[at];
    if (!parameter) throw new AwkError(`${name} is given more arguments than it takes`);
    if (arg.kind === 'variable' && (parameter.array || scope.lookUp(arg.name).array)) {
      return passArray(scope.array(arg.name), parameter, scope);
    }
    if (parameter.array) throw new AwkError(`${name} needs an array for ${parameter.name}`);
    return admit(parameter, compileTerm(arg, scope), scope);
  });
  return { code: ps.call(functionName(name, scope), ...codes), kind: signature.result.kind, stored: true };
}

export function compileTerm(term: Term, scope: Scope): Value {
  const value = (part: Term): Value => compileTerm(part, scope);
  switch (term.kind) {
    case 'number':
      return numberValue(term.value);
    case 'string':
      return stringValue(term.value);
    case 'regex':
      return truth(match(RECORD, term, scope));
    case 'splice':
      if (isRegex(term)) return truth(match(RECORD, term, scope));
      return { code: scope.spliced(term.splice), kind: term.splice.form === 'string' ? 'string' : 'number' };
    case 'variable':
    case 'element':
    case 'field':
      return readTarget(term, scope);
    case 'group': {
      const [only, extra] = term.items;
      if (!only || extra) throw new AwkError('a list stands where one value is meant');
      return value(only);
    }
    case 'unary':
      return unary(term.operator, value(term.operand));
    case 'arithmetic':
      return arithmetic(value(term.left), term.operator, value(term.right));
    case 'compare':
      return truth(compare(value(term.left), term.operator, value(term.right)));
    case 'logic':
      return truth(
        ps.binary(toTest(value(term.left)), term.operator === '&&' ? '-and' : '-or', toTest(value(term.right))),
      );
    case 'match': {
      const test = match(term.left, term.right, scope);
      return truth(term.negated ? ps.not(test) : test);
    }
    case 'concat':
      return { code: ps.template(term.items.map((item) => toPiece(value(item)))), kind: 'string' };
    case 'in': {
      const array = scope.array(term.array);
      scope.symbols.mark(array, 'inspected');
      return truth(ps.method(scope.storage(array), 'ContainsKey', compileKey(term.keys, scope)));
    }
    case 'choice':
      return choice(toTest(value(term.test)), value(term.yes), value(term.no));
    case 'call':
      return call(term.name, term.args, scope);
    case 'builtin':
    case 'assign':
    case 'step':
    case 'getline': {
      const { statements, result } =
        term.kind === 'builtin' ? compileBuiltin(term.name, term.args, scope) : compileChange(term, scope, true);
      return statements.length ? { ...result, code: ps.subexpression([...statements, result.code]) } : result;
    }
  }
}
