// `${name:-word}`, `${name:=word}`, `${name:+word}` and `${name:?word}`.
import { Refusal } from '../findings/refusal';
import type { Operation, Parameter } from '../parse/ast';
import { contains, IDENTIFIER } from '../parse/tree';
import * as ps from '../powershell/build';
import type { Expression } from '../powershell/tree';
import { assignScalar } from './assignments';
import type { Subject } from './parameters';
import { branch, type Scope } from './scope';
import type { Segment } from './segments';
import { asText } from './shell';
import { textOf } from './variables';
import { joinList, joinSegments, listSegment, lowerSegments, lowerString } from './words';

type Default = Extract<Operation, { kind: 'default' }>;

export function lowerDefault(node: Parameter, operation: Default, subject: Subject, scope: Scope): readonly Segment[] {
  const { quoted, subscript } = node;
  if (
    typeof subscript === 'object' &&
    contains(subscript, (inner) => ['store', 'step', 'output'].includes(inner.kind))
  ) {
    throw new Refusal(
      'unsupported-syntax',
      'A default value on a subscript that has side effects is not translated.',
      node,
      'Compute the subscript first.',
    );
  }
  const test = isPresent(subject, operation.colon, quoted, scope);
  const present =
    'list' in subject
      ? listSegment(subject.list, subject.star, quoted, scope)
      : value(textOf({ ...subject, set: true }), quoted);
  const inner = branch(scope);
  const nothing: Segment[] = quoted ? [{ kind: 'text', text: '', quoted }] : [];
  const word = (): readonly Segment[] => {
    const segments = operation.word.parts.length ? lowerSegments(operation.word, inner).map(splittable) : nothing;
    // In quotes an empty list leaves one empty word here. The list that + has just found to be set is not empty.
    const isSubject =
      'list' in subject &&
      operation.operator === '+' &&
      contains(operation.word, (part) => part.kind === 'parameter' && part.name === node.name);
    return !isSubject && segments.every(({ kind }) => kind === 'list') ? [...nothing, ...segments] : segments;
  };
  switch (operation.operator) {
    case '-':
      if (!('list' in subject) && operation.word.parts.length === 0) return [value(textOf(subject), quoted)];
      return either(test, [present], word(), quoted, scope);
    case '+':
      return either(test, word(), 'list' in subject && !subject.star && !operation.colon ? [] : nothing, quoted, scope);
    case '?': {
      const fallback = operation.colon ? 'parameter null or not set' : 'parameter not set';
      const message = ps.template([
        `${node.name}: `,
        operation.word.parts.length ? lowerString(operation.word, inner) : fallback,
      ]);
      return either(test, [present], [value(ps.call('Stop-Shell', message), quoted)], quoted, scope);
    }
    case '=': {
      if ('list' in subject || typeof subscript === 'string' || node.prefix || !IDENTIFIER.test(node.name)) {
        throw new Refusal('unsupported-syntax', 'Only a variable or one element can be given a default with =.', node);
      }
      const store = assignScalar(
        { ...node, kind: 'assignment', subscript, append: false, value: operation.word },
        operation.word,
        inner,
      );
      return either(test, [present], [value(ps.subexpression([...store, asText(subject.raw)]), quoted)], quoted, scope);
    }
  }
}

const value = (text: Expression, quoted: boolean): Segment => ({ kind: 'value', value: text, quoted });

/** Unquoted text in the word is part of the expansion's result, so it is split. */
const splittable = (segment: Segment): Segment =>
  segment.kind === 'text' && !segment.quoted ? value(ps.text(segment.text), false) : segment;

function isPresent(subject: Subject, colon: boolean, quoted: boolean, scope: Scope): Expression {
  if ('list' in subject)
    return colon
      ? joinList(subject.list, subject.star && quoted, scope)
      : ps.member(ps.collect([subject.list]), 'Count');
  if (!colon) return ps.binary(ps.NULL, '-ne', subject.raw);
  return subject.numeric ? asText(subject.raw) : subject.raw;
}

/** One string where both sides are treated alike; otherwise the choice is left to the word around. */
function either(
  test: Expression,
  yes: readonly Segment[],
  no: readonly Segment[],
  quoted: boolean,
  scope: Scope,
): Segment[] {
  const alike = [...yes, ...no].every(
    (segment) => (segment.kind === 'text' || segment.kind === 'value') && segment.quoted === quoted,
  );
  if (!alike || (quoted && no.length === 0)) return [{ kind: 'either', test, yes, no }];
  return [value(ps.choice(test, joinSegments(yes, scope), joinSegments(no, scope)), quoted)];
}
