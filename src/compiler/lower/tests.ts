// `[[ ]]`, and `[ ]` and `test` where the number of words is known.

import type { Argument } from '../commands/command';
import { fileComparison, fileTest, testExpression } from '../commands/files/predicates';
import { Refusal } from '../findings/refusal';
import { readReference } from '../parse/arithmetic';
import type { Reference, Test, Word } from '../parse/ast';
import { NUMERIC_TESTS } from '../parse/tests';
import { literalText, runsCommands } from '../parse/tree';
import { matchesGlob, matchesRegex } from '../patterns/operations';
import * as ps from '../powershell/build';
import type { BinaryOperator, Expression } from '../powershell/tree';
import { lowerArithmeticTest, speltNumber } from './arithmetic';
import type { Outcome } from './conditions';
import { lowerArgument } from './fields';
import { branch, type Scope } from './scope';
import { state } from './shell';
import { readElement, readList, readVariable } from './variables';
import { lowerPattern, lowerString, matchMode } from './words';

/** `[[ ]]`. A regular expression that turns out malformed gives status 2, which matters only with `live`. */
export function lowerTest(node: Test, scope: Scope, live: boolean): Outcome {
  const test = testValue(node, scope);
  const fallible = live && node.kind === 'compare' && node.operator === '=~' && literalText(node.right) === undefined;
  return fallible ? { test: ps.call('Test-Condition', test), setsStatus: true } : { test, setsStatus: false };
}

function testValue(node: Test, scope: Scope): Expression {
  switch (node.kind) {
    case 'check': {
      const test = node.reference
        ? isSet(node.reference, scope)
        : unaryTest(node.operator, lowerString(node.operand, scope));
      if (!test) throw new Refusal('unsupported-syntax', `The test ${node.operator} is not translated.`, node.operand);
      return test;
    }
    case 'compare':
      return compare(node, scope);
    case 'numeric':
      return lowerArithmeticTest(node.expression, scope);
    case 'negation':
      return ps.not(testValue(node.operand, scope));
    case 'logical':
      return node.operands
        .map((operand, at) => testValue(operand, at ? branch(scope) : scope))
        .reduce((left, right) => ps.binary(left, node.operator === '&&' ? '-and' : '-or', right));
  }
}

function compare({ operator, left, right }: Test & { kind: 'compare' }, scope: Scope): Expression {
  const subject = lowerString(left, scope);
  if (operator === '=~') {
    const captures = scope.unit.facts.readNames.has('BASH_REMATCH') || scope.unit.facts.shared;
    return matchesRegex(subject, lowerPattern(right, scope), matchMode(scope), captures);
  }
  if (/^(?:==?|!=)$/.test(operator)) {
    const matches =
      startsAtRoot(left, right, scope) ?? matchesGlob(subject, lowerPattern(right, scope), matchMode(scope, true));
    return operator === '!=' ? ps.not(matches) : matches;
  }
  const test = binaryTest(subject, operator, lowerString(right, scope));
  if (!test) throw new Refusal('unsupported-syntax', `The test ${operator} is not translated.`, left);
  return test;
}

/** `${path:0:1} = /` asks whether a path is absolute, as one that starts with a drive is. */
function startsAtRoot(left: Word, right: Word, scope: Scope): Expression | undefined {
  const [part, ...rest] = left.parts;
  if (literalText(right) !== '/' || rest.length > 0 || part?.kind !== 'parameter' || part.operation?.kind !== 'slice')
    return undefined;
  const bounds = [part.operation.offset, part.operation.length].map((bound) =>
    bound?.kind === 'formula' ? literalText(bound.text) : undefined,
  );
  if (!/^0?:1$/.test(bounds.join(':')) || bounds[0] === undefined || typeof part.subscript === 'string')
    return undefined;
  return ps.call('Test-RootedPath', lowerString({ ...left, parts: [{ ...part, operation: undefined }] }, scope));
}

function isSet(reference: Reference, scope: Scope): Expression {
  const { name, subscript } = reference;
  if (subscript && /^[@*]$/.test(literalText(subscript.key) ?? ''))
    return ps.member(ps.collect([readList(name, scope, reference)]), 'Count');
  return ps.binary(
    ps.NULL,
    '-ne',
    (subscript ? readElement(name, subscript, scope, reference) : readVariable(name, scope, reference)).raw,
  );
}

function unaryTest(operator: string, operand: Expression): Expression | undefined {
  switch (operator) {
    case '-n':
      return operand;
    case '-z':
      return ps.unary('-not', operand);
    case '-v':
      return ps.binary(ps.NULL, '-ne', ps.call('Get-Indirect', operand, ps.variable('argv'), ps.parameter('Quiet')));
    case '-o':
      return ps.index(state('Options'), operand);
    default:
      return fileTest(operator, operand);
  }
}

function binaryTest(left: Expression, operator: string, right: Expression): Expression | undefined {
  if (operator !== '<' && operator !== '>') return fileComparison(operator, left, right);
  return ps.binary(
    ps.method(ps.type('string'), 'CompareOrdinal', left, right),
    operator === '<' ? '-lt' : '-gt',
    ps.number(0),
  );
}

/** `test` and `[`, without the closing bracket. */
export function lowerBracket(words: readonly Word[], scope: Scope): Outcome {
  const args = words.map((word) => lowerArgument(word, scope));
  const known = args.every((arg) => arg.single) ? knownBracket(words, args, scope) : undefined;
  return known ?? { test: testExpression(args), setsStatus: true };
}

/** Bash reads up to four words by their number alone, so a value can never be taken for an operator. */
function knownBracket(words: readonly Word[], args: readonly Argument[], scope: Scope): Outcome | undefined {
  const plain = (test: Expression | undefined): Outcome | undefined => test && { test, setsStatus: false };
  const [first, second, third] = args;
  const [left, operand, right] = words;
  if (!first || !left) return plain(ps.FALSE);
  if (!second || !operand) return plain(first.value);
  const operator = second.literal ?? '';
  if (args.length === 3 && third && right) {
    if (/^(?:==?|!=)$/.test(operator)) {
      const same =
        startsAtRoot(left, right, scope) ??
        matchesGlob(
          first.value,
          third.pieces.map((value) => ({ value, quoted: true })),
          { extglob: false, maybeNoCase: false },
        );
      return plain(operator === '!=' ? ps.not(same) : same);
    }
    if (NUMERIC_TESTS.has(operator)) return compareNumbers([left, right], first.value, operator, third.value, scope);
    const test = binaryTest(first.value, operator, third.value);
    if (test || !/^-[b-np-zA-Z]$/.test(operator)) return plain(test);
  }
  if (first.literal === '!' && args.length <= 4) {
    const inner = knownBracket(words.slice(1), args.slice(1), scope);
    return inner?.setsStatus ? undefined : plain(inner && ps.not(inner.test));
  }
  if (args.length !== 2 || first.literal === undefined || first.literal === '-R') return undefined;
  const reference = first.literal === '-v' ? readReference(operand, scope.unit.script.source) : undefined;
  return plain(reference ? isSet(reference, scope) : unaryTest(first.literal, second.value));
}

function compareNumbers(
  words: readonly Word[],
  left: Expression,
  operator: string,
  right: Expression,
  scope: Scope,
): Outcome {
  const [a, b] = words.map((word) => (runsCommands(word) ? undefined : speltNumber(word, scope)));
  if (a && b) return { test: ps.binary(a, operator as BinaryOperator, b), setsStatus: false };
  return { test: ps.call('Test-Number', a ?? left, ps.parameter(operator.slice(1)), b ?? right), setsStatus: true };
}
