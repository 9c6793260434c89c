// The expressions of [[ ]].
import type * as bash from 'unbash';
import { readArithmetic, readReference } from './arithmetic';
import type { ArithmeticOperator, Test } from './ast';
import { nested, placeOf, type Source } from './source';
import { readOneWord } from './words';

export const NUMERIC_TESTS: ReadonlyMap<string | undefined, ArithmeticOperator> = new Map([
  ['-eq', '=='],
  ['-ne', '!='],
  ['-lt', '<'],
  ['-le', '<='],
  ['-gt', '>'],
  ['-ge', '>='],
]);

export function readTest(node: bash.TestExpression, source: Source): Test {
  const inner = (child: bash.TestExpression): Test =>
    nested(source, placeOf(source, child), () => readTest(child, source));
  switch (node.type) {
    case 'TestUnary': {
      const operand = readOneWord(node.operand, source);
      const reference = node.operator === '-v' ? readReference(operand, source) : undefined;
      return { kind: 'check', operator: node.operator, operand, reference };
    }
    case 'TestBinary': {
      const [left, right] = [readOneWord(node.left, source), readOneWord(node.right, source)];
      const operator = NUMERIC_TESTS.get(node.operator);
      if (!operator) return { kind: 'compare', operator: node.operator, left, right };
      return {
        kind: 'numeric',
        expression: {
          kind: 'binary',
          operator,
          left: readArithmetic(left, source),
          right: readArithmetic(right, source),
        },
      };
    }
    case 'TestLogical':
      return { kind: 'logical', operator: node.operator, operands: node.operands.map(inner) };
    case 'TestNot':
      return node.negations.length % 2 ? { kind: 'negation', operand: inner(node.operand) } : inner(node.operand);
    case 'TestGroup':
      return inner(node.expression);
  }
}
