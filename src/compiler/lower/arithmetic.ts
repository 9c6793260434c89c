// Arithmetic on 64-bit integers. Sums and products are inline and stop the script on overflow, unless it looks meant.
import type { Arithmetic, ArithmeticOperator, Reference, Word } from '../parse/ast';
import { contains, IDENTIFIER } from '../parse/tree';
import * as ps from '../powershell/build';
import { directCalls } from '../powershell/rewrite';
import type { BinaryOperator, Expression, Statement } from '../powershell/tree';
import { lengthOf, requiredText, subjectOf } from './parameters';
import { branch, type Scope } from './scope';
import { asText } from './shell';
import { specialVariable } from './special-variables';
import {
  asLong,
  assignable,
  isAssigned,
  linkAttributes,
  lowerSubscript,
  readElement,
  readVariable,
  type Value,
  writeVariable,
} from './variables';
import { lowerString } from './words';

const COMPARISONS: Partial<Record<ArithmeticOperator, BinaryOperator>> = {
  '==': '-eq',
  '!=': '-ne',
  '<': '-lt',
  '<=': '-le',
  '>': '-gt',
  '>=': '-ge',
};
const BITWISE: Partial<Record<ArithmeticOperator, BinaryOperator>> = {
  '&': '-band',
  '|': '-bor',
  '^': '-bxor',
  '<<': '-shl',
  '>>': '-shr',
};

const literal = (value: bigint): Expression =>
  ps.number(value >= -(2n ** 31n) && value < 2n ** 31n ? Number(value) : value);
const isSum = (node: Expression): boolean => node.kind === 'binary' && '+-*'.includes(node.operator);

/** The expression's value as a number. */
export function lowerNumber(node: Arithmetic, scope: Scope): Expression {
  const value = unchecked(node, scope);
  // On overflow PowerShell goes on in floating point; the cast makes that an error.
  return isSum(value) ? ps.cast('long', value) : value;
}

/** The expression as a condition: whether it is not zero. */
export function lowerTruth(given: Arithmetic, scope: Scope): Expression {
  const node = given.kind === 'formula' && given.parsed && !needsEvaluator(given.parsed, scope) ? given.parsed : given;
  if (node.kind === 'unary' && node.operator === '!') return ps.not(lowerTruth(node.operand, scope));
  if (node.kind !== 'binary') return lowerNumber(node, scope);
  const comparison = COMPARISONS[node.operator];
  if (comparison) return ps.binary(lowerNumber(node.left, scope), comparison, lowerNumber(node.right, scope));
  if (node.operator !== '&&' && node.operator !== '||') return lowerNumber(node, scope);
  return ps.binary(
    lowerTruth(node.left, scope),
    node.operator === '&&' ? '-and' : '-or',
    lowerTruth(node.right, branch(scope)),
  );
}

const CAN_FAIL = [
  'ConvertTo-Integer',
  'Get-Arithmetic',
  'Get-Quotient',
  'Get-Remainder',
  'Get-Power',
  'Set-Integer',
  'Update-Integer',
];

/** The condition of `(( ))`, `let` or `[[ -eq ]]`, where an error is a failure and no more. */
export function lowerArithmeticTest(node: Arithmetic, scope: Scope): Expression {
  const test = lowerTruth(node, scope);
  const calls = directCalls([test]);
  return CAN_FAIL.some((name) => calls.has(name)) ? ps.call('Test-Arithmetic', ps.block([parenthesized(test)])) : test;
}

/** The expression for its assignments alone. */
export function lowerEffects(node: Arithmetic, scope: Scope): Statement[] {
  if (node.kind === 'formula' && node.parsed && !needsEvaluator(node.parsed, scope))
    return lowerEffects(node.parsed, scope);
  if (node.kind === 'binary' && node.operator === ',')
    return [...lowerEffects(node.left, scope), ...lowerEffects(node.right, scope)];
  if (node.kind === 'store' && !node.target.subscript) {
    const value = lowerNumber(node.value, scope);
    return [
      writeVariable(
        node.target.name,
        scope.unit.traits(node.target.name).integer ? value : asText(value),
        scope,
        node.target,
      ),
    ];
  }
  const value = lowerNumber(node, scope);
  return [value.kind === 'step' ? value : ps.assign(ps.NULL, value)];
}

/** Text that is pasted into an expression can change its shape, so such an expression is read at run time. */
function needsEvaluator(node: Arithmetic, scope: Scope): boolean {
  const holdsFormula = (word: Word): boolean =>
    word.parts.some(
      (part) =>
        part.kind === 'parameter' && !part.prefix && IDENTIFIER.test(part.name) && scope.unit.traits(part.name).formula,
    );
  // `$n` is pasted in before anything is evaluated, so it does not see an assignment further left.
  const changes = (name: string): boolean =>
    contains(
      node,
      (inner) => inner !== node && (inner.kind === 'store' || inner.kind === 'step') && inner.target.name === name,
    );
  const isStale = (word: Word): boolean => word.parts.some((part) => part.kind === 'parameter' && changes(part.name));
  return contains(node, (inner) => inner.kind === 'spelt' && (holdsFormula(inner.word) || isStale(inner.word)));
}

function unchecked(node: Arithmetic, scope: Scope): Expression {
  switch (node.kind) {
    case 'formula':
      if (!node.parsed || needsEvaluator(node.parsed, scope))
        return ps.call('Get-Arithmetic', lowerString(node.text, scope));
      // As in `calc() { echo $(($1)); }`, an argument that stands alone is likely to be a whole expression.
      if (
        node.parsed.kind === 'spelt' &&
        node.parsed.word.parts.every((part) => part.kind === 'parameter' && /^[\d@*]$/.test(part.name) && !part.prefix)
      ) {
        return ps.call('Get-Arithmetic', lowerString(node.text, scope));
      }
      return unchecked(node.parsed, scope);
    case 'integer':
      return literal(node.value);
    case 'reference':
      return readNumber(node, scope);
    case 'spelt':
      return speltNumber(node.word, scope) ?? ps.call('ConvertTo-Integer', lowerString(node.word, scope));
    case 'unary':
      return unary(node, scope);
    case 'binary':
      return binary(node, scope);
    case 'ternary':
      return ps.choice(
        lowerTruth(node.test, scope),
        parenthesized(lowerNumber(node.yes, branch(scope))),
        parenthesized(lowerNumber(node.no, branch(scope))),
      );
    case 'store':
      return store(node, scope);
    case 'step':
      return step(node, scope);
  }
}

function readNumber(node: Reference, scope: Scope): Expression {
  const { name, subscript } = node;
  const value: Value = subscript ? readElement(name, subscript, scope, node) : readVariable(name, scope, node);
  if (value.numeric && value.set) return value.raw;
  const checked =
    scope.unit.checksUnset && !subscript
      ? requiredText({ ...node, kind: 'parameter', subscript: undefined, quoted: true }, value, scope)
      : value.raw;
  return ps.call(scope.unit.traits(name).formula ? 'Get-Arithmetic' : 'ConvertTo-Integer', checked);
}

/** A word that is known to be an integer, as that number. */
export function speltNumber({ parts: [part, ...rest] }: Word, scope: Scope): Expression | undefined {
  if (!part || rest.length > 0) return undefined;
  if (part.kind === 'literal')
    return /^(?:0|-?[1-9]\d{0,17})$/.test(part.text) ? literal(BigInt(part.text)) : undefined;
  if (part.kind === 'calculation') return lowerNumber(part.expression, scope);
  if (part.kind !== 'parameter' || part.operation || part.prefix === '!') return undefined;
  if (part.prefix === '#') return lengthOf(part, subjectOf(part, scope), scope);
  if (part.subscript) return undefined;
  const subject = subjectOf(part, scope);
  return 'raw' in subject && subject.numeric && subject.set ? subject.raw : undefined;
}

function unary(node: Arithmetic & { kind: 'unary' }, scope: Scope): Expression {
  if (node.operator === '!') {
    // As a condition, !!x is x itself.
    const doubled = node.operand.kind === 'unary' && node.operand.operator === '!';
    const truth = lowerTruth(node, scope);
    return ps.cast('long', doubled ? ps.cast('bool', truth) : truth);
  }
  const operand = lowerNumber(node.operand, scope);
  if (node.operator === '+') return operand;
  if (operand.kind === 'number')
    return literal(BigInt.asIntN(64, node.operator === '-' ? -BigInt(operand.value) : ~BigInt(operand.value)));
  if (node.operator === '~') return ps.unary('-bnot', operand);
  return scope.unit.facts.wraps ? ps.call('Get-Wrapped', ps.number(0), '-', operand) : ps.unary('-', operand);
}

function binary(node: Arithmetic & { kind: 'binary' }, scope: Scope): Expression {
  const { operator } = node;
  if (operator === ',')
    return ps.subexpression([...lowerEffects(node.left, scope), parenthesized(lowerNumber(node.right, scope))]);
  if (operator === '&&' || operator === '||' || COMPARISONS[operator]) return ps.cast('long', lowerTruth(node, scope));
  if (operator === '+' || operator === '-' || operator === '*') {
    const [left, right] = [term(node.left, scope), term(node.right, scope)];
    if (left.kind === 'number' && right.kind === 'number') {
      const [a, b] = [BigInt(left.value), BigInt(right.value)];
      return literal(BigInt.asIntN(64, operator === '+' ? a + b : operator === '-' ? a - b : a * b));
    }
    if (scope.unit.facts.wraps) return ps.call('Get-Wrapped', left, operator, right);
    return ps.binary(
      operator === '*' && !isLong(left) && !isLong(right) ? ps.cast('long', left) : left,
      operator,
      right,
    );
  }
  const [left, right] = [lowerNumber(node.left, scope), lowerNumber(node.right, scope)];
  const bitwise = BITWISE[operator];
  if (bitwise)
    return ps.binary(
      isLong(left) ? left : ps.cast('long', left),
      bitwise,
      operator === '<<' || operator === '>>' ? shiftCount(right) : right,
    );
  const divides = right.kind === 'number' && right.value > 0;
  if (operator === '%' && divides) return ps.binary(left, '%', right);
  if (operator === '/' && divides && scope.loops.length > 0) {
    return ps.cast('long', ps.method(ps.type('Math'), 'Truncate', ps.binary(ps.cast('decimal', left), '/', right)));
  }
  return ps.call(operator === '/' ? 'Get-Quotient' : operator === '%' ? 'Get-Remainder' : 'Get-Power', left, right);
}

/** A product that has overflowed into floating point could come back into range, with digits lost. */
function term(node: Arithmetic, scope: Scope): Expression {
  const value = unchecked(node, scope);
  const isSmall = (factor: Expression): boolean => factor.kind === 'number' && Math.abs(Number(factor.value)) <= 1024;
  const isLarge = value.kind === 'binary' && value.operator === '*' && !isSmall(value.left) && !isSmall(value.right);
  return isLarge ? ps.cast('long', value) : value;
}

const shiftCount = (count: Expression): Expression =>
  count.kind === 'number' ? ps.number(Number(BigInt(count.value) & 63n)) : ps.binary(count, '-band', ps.number(63));

function isLong(node: Expression): boolean {
  if (node.kind === 'binary') return isLong(node.left) || (isSum(node) && isLong(node.right));
  return (
    node.kind === 'cast' || node.kind === 'variable' || (node.kind === 'command' && node.name === 'ConvertTo-Integer')
  );
}

/** As a statement, an assignment or a step has no value of its own. */
const parenthesized = (value: Expression): Expression =>
  value.kind === 'assign' || value.kind === 'step' ? ps.cast('long', value) : value;

function store({ target, value }: Arithmetic & { kind: 'store' }, scope: Scope): Expression {
  const { name, subscript } = target;
  const compound = value.kind === 'binary' && value.left === target;
  if (subscript && compound) return updateElement(target, value.operator, lowerNumber(value.right, scope), scope);
  const result = lowerNumber(value, scope);
  const variable = assignable(name, scope, target);
  if (!subscript) scope.assigned.set(name, scope.unit.traits(name).shape === 'scalar');
  if (variable && scope.unit.traits(name).integer) return ps.cast('long', ps.assign(variable, asLong(result)));
  linkAttributes(name, scope);
  if (scope.unit.traits(name).integer) return ps.call('Set-Integer', name, result, ps.parameter('AsNumber'));
  return ps.call('Set-Integer', name, result, ...(subscript ? [lowerSubscript(name, subscript, scope)] : []));
}

/** The subscript is evaluated once, since it may have side effects. */
function updateElement(
  { name, subscript }: Reference,
  operator: string,
  operand: Expression,
  scope: Scope,
): Expression {
  scope.unit.variableName(name);
  linkAttributes(name, scope);
  return ps.call(
    'Update-Integer',
    name,
    operator,
    operand,
    ...(subscript ? [lowerSubscript(name, subscript, scope)] : []),
  );
}

function step({ target, operator, prefix }: Arithmetic & { kind: 'step' }, scope: Scope): Expression {
  const { name, subscript } = target;
  const variable = assignable(name, scope, target);
  const plain =
    variable &&
    scope.unit.traits(name).integer &&
    isAssigned(name, scope) &&
    !scope.unit.facts.wraps &&
    !specialVariable(name, scope, target);
  if (plain) return { kind: 'step', operator, prefix, operand: variable };
  const sign = operator === '++' ? '+' : '-';
  const one: Arithmetic = { kind: 'integer', value: 1n };
  const after = subscript
    ? updateElement(target, sign, ps.number(1), scope)
    : store({ kind: 'store', target, value: { kind: 'binary', operator: sign, left: target, right: one } }, scope);
  if (prefix) return after;
  const undo = sign === '+' ? '-' : '+';
  return scope.unit.facts.wraps
    ? ps.call('Get-Wrapped', after, undo, ps.number(1))
    : ps.binary(after, undo, ps.number(1));
}
