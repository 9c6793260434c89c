// Words as one string or as a pattern. fields.ts has those that are split and globbed.

import { changesSeparators } from '../analyse/variables';
import { Refusal } from '../findings/refusal';
import { flatMap } from '../lists';
import type { Part, Word } from '../parse/ast';
import type { GlobMode, PatternPiece } from '../patterns/operations';
import * as ps from '../powershell/build';
import type { Expression } from '../powershell/tree';
import { lowerNumber } from './arithmetic';
import { lowerParameter } from './parameters';
import type { Scope } from './scope';
import type { Segment } from './segments';
import { asText } from './shell';
import { lowerOutput, lowerProcess } from './substitutions';
import { readVariable, textOf } from './variables';

export const lowerSegments = (word: Word, scope: Scope): Segment[] =>
  scope.unit.hooks?.word(word, scope) ?? flatMap(word.parts, (part) => lowerPart(part, word, scope));

function lowerPart(part: Part, word: Word, scope: Scope): readonly Segment[] {
  switch (part.kind) {
    case 'literal':
      return [{ kind: 'text', text: part.text, quoted: part.quoted }];
    case 'tilde':
      return [{ kind: 'value', value: lowerTilde(part.prefix, word, scope), quoted: true }];
    case 'parameter':
      return lowerParameter(part, scope);
    case 'names':
      return [listSegment(ps.call('Get-VariableNames', part.prefix), part.star, part.quoted, scope)];
    case 'output':
      return [{ kind: 'value', value: lowerOutput(part.body, scope, false), quoted: part.quoted }];
    case 'calculation': {
      const number = lowerNumber(part.expression, scope);
      const value = number.kind === 'number' ? ps.text(String(number.value)) : asText(number);
      return [{ kind: 'value', value, quoted: part.quoted, whole: !changesSeparators(scope.unit.facts) }];
    }
    case 'process':
      return [{ kind: 'value', value: lowerProcess(part, scope), quoted: true }];
    case 'range':
      return [
        {
          kind: 'list',
          value: ps.cast('string[]', ps.binary(ps.number(part.first), '..', ps.number(part.last))),
          quoted: true,
        },
      ];
    case 'unsupported':
      throw new Refusal('unsupported-syntax', part.message, part);
  }
}

function lowerTilde(prefix: string, word: Word, scope: Scope): Expression {
  const name = { '': 'HOME', '+': 'PWD', '-': 'OLDPWD' }[prefix];
  if (typeof name !== 'string') {
    throw new Refusal(
      'unsupported-syntax',
      `~${prefix} names another user's home or a place on the folder stack.`,
      word,
      'Quote the tilde if it is meant as text, or use $HOME.',
    );
  }
  const value = readVariable(name, scope, word);
  return value.set
    ? textOf(value)
    : ps.choice(ps.binary(ps.NULL, '-ne', value.raw), textOf(value), ps.text(`~${prefix}`));
}

/** A list as `$@` or `$*` gives it. In quotes the latter is one string. */
export function listSegment(value: Expression, star: boolean, quoted: boolean, scope: Scope): Segment {
  return star && quoted
    ? { kind: 'value', value: joinList(value, true, scope), quoted }
    : { kind: 'list', value, quoted, star };
}

export function joinList(list: Expression, star: boolean, scope: Scope): Expression {
  const { facts } = scope.unit;
  const bySeparator = star && (changesSeparators(facts) || facts.shared);
  return ps.binary(list, '-join', bySeparator ? ps.call('Get-Separator') : ps.text(' '));
}

/** The segments as they stand in an assignment: nothing is split. */
export function joinSegments(segments: readonly Segment[], scope: Scope): Expression {
  const values = segments.map((segment) => segmentValue(segment, scope)).filter((value) => value !== '');
  const [only] = values;
  return values.length === 1 && typeof only === 'object' ? only : ps.template(values);
}

export function segmentValue(segment: Segment, scope: Scope): string | Expression {
  switch (segment.kind) {
    case 'text':
      return segment.text;
    case 'value':
      return segment.value;
    case 'list':
      return joinList(segment.value, segment.star ?? false, scope);
    case 'either':
      return ps.choice(segment.test, joinSegments(segment.yes, scope), joinSegments(segment.no, scope));
  }
}

/** A word that stays one string. */
export const lowerString = (word: Word, scope: Scope): Expression => joinSegments(lowerSegments(word, scope), scope);

export function lowerPattern(word: Word, scope: Scope): PatternPiece[] {
  const isQuoted = (segment: Segment): boolean | undefined => {
    if (segment.kind !== 'either') return segment.quoted;
    const kinds = new Set(
      [...segment.yes, ...segment.no]
        .filter((inner) => inner.kind !== 'text' || /[^\w /-]/.test(inner.text))
        .map(isQuoted),
    );
    return kinds.size > 1 || kinds.has(undefined) ? undefined : !kinds.has(false);
  };
  return lowerSegments(word, scope).map((segment) => {
    const quoted = isQuoted(segment);
    if (quoted === undefined)
      throw new Refusal('unsupported-pattern', 'A default value in a pattern is partly quoted.', word);
    return { value: segmentValue(segment, scope), quoted };
  });
}

/** `[[ ]]` always reads extended globs. */
export function globMode({ unit }: Scope, alwaysExtended = false): GlobMode {
  return {
    extglob: alwaysExtended || unit.facts.options.has('extglob'),
    maybeNoCase: unit.facts.options.has('nocasematch'),
  };
}

/** The same, where `nocasematch` applies. */
export function matchMode(scope: Scope, alwaysExtended = false): GlobMode {
  const mode = globMode(scope, alwaysExtended);
  if (!mode.maybeNoCase) scope.unit.assumptions.add('nocasematch');
  return mode;
}
