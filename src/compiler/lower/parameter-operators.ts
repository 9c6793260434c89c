// The operators that change a parameter's value: trimming, replacing, slicing, case and `@`.
import { Refusal } from '../findings/refusal';
import type { Node, Operation, Parameter, Word } from '../parse/ast';
import { contains, IDENTIFIER, isArithmeticStore, outline, runsCommands } from '../parse/tree';
import { changeCase, type PatternPiece, removeAffix, replaceGlob } from '../patterns/operations';
import * as ps from '../powershell/build';
import { rewrite } from '../powershell/rewrite';
import type { Expression, Statement } from '../powershell/tree';
import { lowerNumber } from './arithmetic';
import { fromUnits, inUnits, pieceInUnits } from './locale';
import { requiredText } from './parameters';
import { type Scope, temporary } from './scope';
import { scriptName } from './special-variables';
import { type Value, wholeVariable } from './variables';
import { globMode, lowerPattern, matchMode } from './words';

type Change = Exclude<Operation, { kind: 'default' }>;

const RECASE: Readonly<Record<string, '^^' | '^' | ',,'>> = { U: '^^', u: '^', L: ',,' };

export function operateOnString(node: Parameter, operation: Change, subject: Value, scope: Scope): Expression {
  return fromUnits(operateOnUnits(node, operation, subject, scope), scope);
}

function operateOnUnits(node: Parameter, operation: Change, subject: Value, scope: Scope): Expression {
  const text = inUnits(requiredText(node, subject, scope), scope);
  const mode = globMode(scope);
  const patternOf = (word: Word): PatternPiece[] =>
    lowerPattern(word, scope).map((piece) => pieceInUnits(piece, scope));
  switch (operation.kind) {
    case 'remove':
      return removeAffix(text, operation.operator, patternOf(operation.pattern), {
        ...mode,
        maybeNoCase: false,
      });
    case 'replace':
      return whenSet(
        subject,
        /^[*\0]*$/.test(outline(operation.pattern)),
        replaceGlob(
          text,
          operation.operator,
          patternOf(operation.pattern),
          lowerPattern(operation.word, scope),
          matchMode(scope),
        ),
      );
    case 'recase':
      return changeCase(text, operation.operator, operation.pattern && patternOf(operation.pattern), mode);
    case 'slice':
      return ps.call('Get-Substring', text, ...bounds(operation, scope));
    case 'transform': {
      const recase = RECASE[operation.letter];
      if (recase) return changeCase(text, recase, undefined, mode);
      if (operation.letter === 'Q') return whenSet(subject, true, ps.call('Format-SingleQuoted', text));
      if (operation.letter === 'a' && IDENTIFIER.test(node.name) && !node.prefix)
        return ps.call('Get-AttributeLetters', node.name);
      throw new Refusal('unsupported-syntax', `The operator @${operation.letter} is not translated.`, node);
    }
  }
}

/** An unset variable stays empty, even under an operator that makes something of an empty string. */
function whenSet(subject: Value, matters: boolean, result: Expression): Expression {
  const addsText = matters && !subject.set && (subject.raw.kind === 'variable' || subject.raw.kind === 'index');
  return addsText ? ps.choice(ps.binary(ps.NULL, '-ne', subject.raw), result, ps.text('')) : result;
}

function bounds({ offset, length }: Change & { kind: 'slice' }, scope: Scope): Expression[] {
  return [lowerNumber(offset, scope), ...(length ? [lowerNumber(length, scope)] : [])];
}

export function operateOnList(node: Parameter, operation: Change, list: Expression, scope: Scope): Expression {
  if (operation.kind === 'slice') {
    const whole = IDENTIFIER.test(node.name)
      ? wholeVariable(node.name, scope, node)
      : ps.collect([scriptName(scope), list]);
    return ps.call('Get-Slice', whole, ...bounds(operation, scope));
  }
  const isEffect = (inner: Node): boolean =>
    isArithmeticStore(inner) || (inner.kind === 'default' && runsCommands(inner));
  if (contains(operation, isEffect)) {
    throw new Refusal(
      'unsupported-syntax',
      'An operator with side effects on every element of a list is not translated.',
      node,
    );
  }
  const item = ps.variable(temporary(scope, 'item'));
  const changed = operateOnString(node, operation, { raw: item, set: true }, { ...scope, depth: scope.depth + 1 });
  const { before, after } = substitutingOnce(changed, scope);
  return ps.collect([...before, { kind: 'foreach', variable: item, items: list, body: after }]);
}

/** The substitutions in an operator run once, however many elements it changes. */
function substitutingOnce(change: Expression, scope: Scope): { before: Statement[]; after: Statement[] } {
  const before: Statement[] = [];
  const after = rewrite([change], (node) => {
    if (node.kind !== 'command' || node.name !== 'Expand-Output') return node;
    const kept = ps.variable(temporary(scope, `operand${before.length + 1}`));
    before.push(ps.assign(kept, node));
    return kept;
  });
  return { before, after };
}
