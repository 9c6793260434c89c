// The file operators of `test` and `[[ ]]`, as boolean expressions that leave the status alone.
import * as ps from '../../powershell/build';
import type { Expression } from '../../powershell/tree';
import type { Argument } from '../command';

const HELPERS: ReadonlyMap<string, string> = new Map([
  ['-a', 'Test-Exists'],
  ['-e', 'Test-Exists'],
  ['-d', 'Test-Directory'],
  ['-f', 'Test-File'],
  ['-s', 'Test-NonEmpty'],
  ['-h', 'Test-Link'],
  ['-L', 'Test-Link'],
  ['-r', 'Test-Readable'],
  ['-w', 'Test-Writable'],
  ['-x', 'Test-Executable'],
  ['-t', 'Test-Terminal'],
]);

const RARE_OPERATOR = /^-[bcgkpuGNOS]$/;

/** Undefined when the operator is not about files. */
export function fileTest(operator: string, path: Expression): Expression | undefined {
  const helper = HELPERS.get(operator);
  if (helper) return ps.call(helper, path);
  return RARE_OPERATOR.test(operator) ? ps.call('Test-FileProperty', operator, path) : undefined;
}

/** Undefined when the operator is not about files. */
export function fileComparison(operator: string, left: Expression, right: Expression): Expression | undefined {
  if (operator === '-nt') return ps.call('Test-Newer', left, right);
  if (operator === '-ot') return ps.call('Test-Older', left, right);
  return operator === '-ef' ? ps.call('Test-SameFile', left, right) : undefined;
}

const COMPARISON = /^(?:[!=]?=|-[nz]|-(?:eq|ne|[lg][te]))$/;
const FILE_OPERATOR = /^-(?:[a-hkprstuwxGLNORS]|[no]t|ef)$/;

/** `test` for words that are counted at run time. A plain comparison does without the helpers for files. */
export function testExpression(args: readonly Argument[]): Expression {
  const has = (operator: RegExp): boolean => args.some((arg) => operator.test(arg.literal ?? ''));
  const plain = has(COMPARISON) && !has(FILE_OPERATOR) && !args.some((arg) => arg.mayHoldFlags);
  return ps.call(plain ? 'Test-Comparison' : 'Test-Expression', ...args.map((arg) => arg.value));
}
