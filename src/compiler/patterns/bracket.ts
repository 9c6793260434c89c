// Bracket expressions, which globs and regular expressions nearly share.
import { type CharacterSet, CLASSES, PatternError, syntaxOf, type Unit } from './tree';

export interface BracketSyntax {
  /** `!` negates too, and a backward range or an unknown class matches nothing instead of being an error. */
  readonly glob: boolean;
  /** What a backslash and the given character stand for. Without it a backslash is an ordinary member. */
  readonly unescape?: (character: string) => string;
}

type Member = ({ readonly code: number } | { readonly name: string }) & { readonly end: number };

const codeOf = (character: string): number => character.codePointAt(0) ?? 0;

/** Reads the set whose `[` stands before `start`. Gives nothing when it is never closed. */
export function parseBracket(
  units: readonly Unit[],
  start: number,
  syntax: BracketSyntax,
): { set: CharacterSet; end: number } | undefined {
  const negated = syntaxOf(units[start]) === '^' || (syntax.glob && syntaxOf(units[start]) === '!');
  const first = start + Number(negated);
  const ranges: [number, number][] = [];
  const classes: string[] = [];
  for (let at = first; ; ) {
    if (at > first && syntaxOf(units[at]) === ']')
      return { set: { kind: 'set', negated, ranges, classes }, end: at + 1 };
    const low = readMember(units, at, syntax);
    if (!low) return undefined;
    at = low.end;
    // Quotes do not reach into the brackets of a regular expression.
    const dash = (syntax.glob ? syntaxOf(units[at]) : units[at]?.character) === '-' && syntaxOf(units[at + 1]) !== ']';
    if ('name' in low) {
      if (CLASSES.has(low.name)) classes.push(low.name);
      else if (!syntax.glob) throw new PatternError(`[:${low.name}:] is no character class`);
      continue;
    }
    const high = dash ? readMember(units, at + 1, syntax) : low;
    if (!high) return undefined;
    at = high.end;
    if ('code' in high && low.code <= high.code) ranges.push([low.code, high.code]);
    else if (!syntax.glob) throw new PatternError('a range ends before it starts');
  }
}

function readMember(units: readonly Unit[], at: number, syntax: BracketSyntax): Member | undefined {
  const unit = units[at];
  if (!unit) return undefined;
  if (unit.value) throw new PatternError('a bracket expression holds a run-time value');
  const escaped = units[at + 1]?.character;
  if (syntaxOf(unit) === '\\' && syntax.unescape && escaped)
    return { code: codeOf(syntax.unescape(escaped)), end: at + 2 };
  const mark = syntaxOf(units[at + 1]);
  if (syntaxOf(unit) === '[' && mark && ':.='.includes(mark)) {
    let name = '';
    for (let end = at + 2; end < units.length && name.length < 32; end++) {
      if (name && units[end]?.character === mark && syntaxOf(units[end + 1]) === ']') {
        if (mark === ':') return { name, end: end + 2 };
        if ([...name].length > 1) throw new PatternError(`[${mark}${name}${mark}] is no single character`);
        return { code: codeOf(name), end: end + 2 };
      }
      name += units[end]?.character ?? '';
    }
    if (!syntax.glob) return undefined;
  }
  return { code: codeOf(unit.character), end: at + 1 };
}
