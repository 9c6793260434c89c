// Words that become any number of strings: splitting, globbing and lists.
import { changesSeparators } from '../analyse/variables';
import type { Argument } from '../commands/command';
import { Refusal } from '../findings/refusal';
import type { Word } from '../parse/ast';
import { contains, hasGlob, IDENTIFIER, literalText } from '../parse/tree';
import * as ps from '../powershell/build';
import type { CommandArgument, Expression } from '../powershell/tree';
import type { Scope } from './scope';
import type { PlainSegment, Segment } from './segments';
import { joinSegments, lowerSegments, segmentValue } from './words';

const MOST_ALTERNATIVES = 4;
const GLOB_SYNTAX = /[\\*?[\]()|!^@+-]/g;

interface Fields {
  readonly value: Expression;
  readonly single: boolean;
}

export function lowerArgument(word: Word, scope: Scope): Argument {
  const known = scope.unit.hooks || word.parts.length === 0 || hasGlob(word) ? undefined : literalText(word);
  if (known !== undefined)
    return { literal: known, single: true, value: ps.text(known), pieces: [known], mayHoldFlags: false, place: word };
  const segments = lowerSegments(word, scope);
  if (segments.filter((segment) => segment.kind === 'either').length > MOST_ALTERNATIVES) {
    throw new Refusal(
      'unsupported-syntax',
      `A word holds more than ${MOST_ALTERNATIVES} defaults with quotes or lists in them.`,
      word,
    );
  }
  const { value, single } = lowerFields(segments, word, scope);
  const pieces = ps.templateParts(ps.template(segments.map((segment) => segmentValue(segment, scope))));
  const literal = single && value.kind === 'text' ? value.value : undefined;
  return {
    literal,
    single,
    value,
    pieces,
    mayHoldFlags: literal === undefined && mayHoldFlags(word, single, scope),
    place: word,
  };
}

/** The arguments as the items of one flat list. */
export function collectArguments(args: readonly Argument[]): Expression {
  if (args.length > 1 && args.every((arg) => arg.single)) return ps.list(args.map((arg) => arg.value));
  return ps.collect(args.map((arg) => arg.value));
}

function mayHoldFlags(word: Word, single: boolean, { unit }: Scope): boolean {
  const [first] = word.parts;
  if (first?.kind === 'output')
    return (
      !single &&
      contains(first, (node) => node.kind === 'literal' && /^-\w+$/.test(node.text)) &&
      contains(first, (node) => node.kind === 'chain' || node.kind === 'if')
    );
  if (first?.kind !== 'parameter' || first.prefix === '#') return false;
  if (
    first.operation?.kind === 'default' &&
    contains(first.operation.word, (node) => node.kind === 'literal' && node.text.startsWith('-'))
  )
    return true;
  if (!IDENTIFIER.test(first.name))
    return /^[@*]$/.test(first.name) || (unit.facts.passesFlags && /^[1-9]/.test(first.name));
  return unit.traits(first.name).values.some((text) => (single ? /^-[-a-z]/i : /(?:^|\s)-[-a-z]/i).test(text));
}

function lowerFields(segments: readonly Segment[], word: Word, scope: Scope): Fields {
  const at = segments.findIndex((segment) => segment.kind === 'either');
  const either = segments[at];
  if (either?.kind !== 'either') return plainFields(segments as readonly PlainSegment[], word, scope);
  const side = (chosen: readonly Segment[]): Fields => lowerFields(segments.toSpliced(at, 1, ...chosen), word, scope);
  const [yes, no] = [side(either.yes), side(either.no)];
  return { value: ps.choice(either.test, yes.value, no.value), single: yes.single && no.single };
}

function plainFields(segments: readonly PlainSegment[], word: Word, scope: Scope): Fields {
  const [only] = segments;
  if (!only) return { value: ps.list([]), single: false };
  const lists = segments.some((segment) => segment.kind === 'list');
  if (only.kind === 'list' && segments.length === 1 && only.quoted) return { value: only.value, single: false };
  const splits = segments.some((segment) => segment.kind === 'value' && !segment.quoted && !segment.whole);
  const globs = hasGlob(word);
  if (!lists && !splits && !globs) return { value: joinSegments(segments, scope), single: true };
  if (!lists && !splits) return { value: ps.call('Expand-Glob', ps.template(segments.map(globPiece))), single: false };

  const { facts } = scope.unit;
  const inert = (segment: PlainSegment): boolean =>
    segment.kind === 'text'
      ? !changesSeparators(facts) && /^[^\s\\]+$/.test(segment.text) && !(segment.quoted && /[*?[(]/.test(segment.text))
      : !segment.quoted;
  if (!lists && segments.every(inert)) {
    if (segments.some((segment) => segment.kind === 'text')) scope.unit.assumptions.add('IFS');
    return { value: ps.call('Split-Word', joinSegments(segments, scope)), single: false };
  }
  if (only.kind === 'list' && segments.length === 1 && !changesSeparators(facts))
    return { value: ps.call('Split-Word', only.value), single: false };
  return { value: ps.call('Expand-Word', ...joinQuoted(segments, scope).map(labelled)), single: false };
}

/** Makes one segment of each run of quoted text and values. */
function joinQuoted(segments: readonly PlainSegment[], scope: Scope): PlainSegment[] {
  const joined: PlainSegment[] = [];
  for (const segment of segments) {
    const last = joined.at(-1);
    if (last?.quoted && last.kind !== 'list' && segment.quoted && segment.kind !== 'list')
      joined[joined.length - 1] = { kind: 'value', quoted: true, value: joinSegments([last, segment], scope) };
    else joined.push(segment);
  }
  return joined;
}

function globPiece(segment: PlainSegment): string | Expression {
  if (segment.kind === 'text') return segment.quoted ? segment.text.replace(GLOB_SYNTAX, '\\$&') : segment.text;
  return segment.quoted ? ps.call('Protect-Glob', segment.value) : segment.value;
}

function labelled(segment: PlainSegment): CommandArgument {
  if (segment.kind === 'text') return ps.parameter(segment.quoted ? 'Quoted' : 'Glob', ps.text(segment.text));
  if (segment.kind === 'list') return ps.parameter(segment.quoted ? 'List' : 'SplitList', segment.value);
  return ps.parameter(segment.quoted ? 'Quoted' : 'Split', segment.value);
}
