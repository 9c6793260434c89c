// Marked words: the Word handler, then the handlers of expansions, then the variable table.
import type { Place } from '../compiler/findings/finding';
import { Refusal } from '../compiler/findings/refusal';
import { lowerDefault } from '../compiler/lower/parameter-defaults';
import { operateOnList, operateOnString } from '../compiler/lower/parameter-operators';
import { lengthOf, requiredText, type Subject } from '../compiler/lower/parameters';
import type { Scope } from '../compiler/lower/scope';
import type { Segment } from '../compiler/lower/segments';
import { asText } from '../compiler/lower/shell';
import { readVariable, type Value } from '../compiler/lower/variables';
import { listSegment, lowerSegments } from '../compiler/lower/words';
import type { Parameter, Part, Word } from '../compiler/parse/ast';
import { literalText, wordOf } from '../compiler/parse/tree';
import * as ps from '../compiler/powershell/build';
import type { Expression } from '../compiler/powershell/tree';
import { readValue } from './code';
import { SPACER } from './marks';
import { EXPANSION_TYPES } from './pairing';
import type { Session } from './session';

/** Nothing for a word without marks. */
export function lowerMarkedWord(session: Session, word: Word, scope: Scope): Segment[] | undefined {
  const { handled, variables, fixed } = session.marks;
  const known = fixed.get(word);
  if (known) return [...known];
  const handler = handled.get(word);
  if (handler) {
    const { call, strings } = session.run({ handler, name: 'Word handler', ours: word, place: word, scope });
    const code = strings.join('');
    if (code === literalText(word)) return lowerSegments({ ...word }, scope);
    return [...(call.givenValues.get(code) ?? [segmentOf(readValue(code), true)])];
  }
  if (!word.parts.some((part) => part === SPACER || handled.has(part) || variables.has(part))) return undefined;
  return word.parts.flatMap((part) => (part === SPACER ? [] : lowerMarkedPart(session, part, word, scope)));
}

function lowerMarkedPart(session: Session, part: Part, place: Place, scope: Scope): readonly Segment[] {
  const handler = session.marks.handled.get(part);
  if (!handler) return partSegments(session, part, place, scope);
  const name = `${EXPANSION_TYPES[part.kind]} handler`;
  const { call, strings } = session.run({ handler, name, ours: part, place, scope });
  const code = strings.join('');
  return call.givenValues.get(code) ?? [segmentOf(readValue(code), 'quoted' in part && part.quoted)];
}

function segmentOf(value: Expression, quoted: boolean): Segment {
  return value.kind === 'text' && quoted
    ? { kind: 'text', text: value.value, quoted }
    : { kind: 'value', value: asText(value), quoted };
}

/** A part without its node handler. */
export function partSegments(session: Session, part: Part, place: Place, scope: Scope): readonly Segment[] {
  const parameter = session.marks.variables.get(part);
  const handler = parameter && session.marks.variableHandler(parameter.name);
  if (!handler) return usualSegments(part, place, scope);
  if (typeof handler === 'string') return expand(parameter, readValue(handler), scope);
  const name = `handler of the variable ${parameter.name}`;
  const { call, strings } = session.run({ handler, name, ours: parameter, place, scope, entry: parameter.name });
  const code = strings.join('');
  return call.givenValues.has(code) ? usualSegments(part, place, scope) : expand(parameter, readValue(code), scope);
}

/** A copy has no mark. */
export const usualSegments = (part: Part, place: Place, scope: Scope): Segment[] =>
  lowerSegments(wordOf([{ ...part }], place), scope);

/** A script never changes the process's environment, so `$env:NAME` is its own variable where it assigns that. */
function currentValue(raw: Expression, place: Place, scope: Scope): Value {
  const name = raw.kind === 'variable' ? raw.name : '';
  const assigned = scope.unit.facts.variables.get(name)?.writes.length;
  return assigned ? readVariable(name, scope, place) : { raw, set: raw.kind === 'text', numeric: raw.kind !== 'text' };
}

/** The expansion, with the handler's value where the variable's would be. */
function expand(node: Parameter, raw: Expression, scope: Scope): readonly Segment[] {
  const { operation, quoted, prefix, subscript = /^[@*]$/.exec(node.name)?.[0] } = node;
  if (prefix === '!' || typeof subscript === 'object')
    throw new Refusal('unsupported-syntax', `${node.name} has a handler, so it cannot be indexed or followed.`, node);
  const subject: Subject = subscript
    ? { list: ps.cast('string[]', ps.collect([raw])), star: subscript === '*' }
    : currentValue(raw, node, scope);
  if (operation?.kind === 'default') return lowerDefault(node, operation, subject, scope);
  if (prefix === '#') return [{ kind: 'value', value: asText(lengthOf(node, subject, scope)), quoted }];
  if ('list' in subject) {
    const list = operation ? operateOnList(node, operation, subject.list, scope) : subject.list;
    return [listSegment(list, subject.star, quoted, scope)];
  }
  const value = operation ? operateOnString(node, operation, subject, scope) : requiredText(node, subject, scope);
  return [{ kind: 'value', value, quoted }];
}
