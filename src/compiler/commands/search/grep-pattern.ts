// The patterns of a grep command as one plain expression.
import { parsePosix } from '../../patterns/posix';
import { joinParts, printPattern } from '../../patterns/print';
import {
  type Anchor,
  anyOf,
  descendants,
  literalNode,
  PatternError,
  type Sequence,
  unitsOf,
} from '../../patterns/tree';
import * as ps from '../../powershell/build';
import type { Expression } from '../../powershell/tree';
import { wordList } from '../arguments';
import type { Argument } from '../command';

/** Possessive repeats, recursion, verbs, free spacing and the escapes that .NET lacks or reads otherwise. */
const PERL_ONLY = /^(?:[*+?}]\+|\(\*|\(\?(?:[R&|+\d]|-\d|P[=>]|[a-z-]*x)|\\[CgNRvVX])/;
const PERL_TOKEN = /\\Q.*?(?:\\E|$)|\\[pP]\{\w+\}|\\.|\[\^?\]?(?:\\.|[^\]\\])*\]|[*+?}]\+|\([*?][\w&|+=>-]*/gs;

/** `longest` tells that the extent of a match is shown. */
export function grepPattern(
  patterns: readonly Argument[],
  given: ReadonlyMap<string, readonly Argument[]>,
  longest: boolean,
): Expression {
  const files = given.get('PatternFile');
  const known = patterns.flatMap((pattern) => pattern.literal?.split('\n') ?? []);
  if (given.has('Perl')) known.forEach(checkPerl);
  else if (!files && patterns.every((pattern) => pattern.literal !== undefined))
    return knownPattern(known, given, longest);
  const texts = files
    ? ps.collect([...patterns.map((pattern) => pattern.value), ps.call('Read-GrepPatterns', wordList(files))])
    : wordList(patterns);
  const names = [
    ...['Extended', 'Fixed', 'Word', 'WholeLine'].filter((name) => given.has(name)),
    ...(longest ? ['Longest'] : []),
  ];
  return ps.call(
    given.has('Perl') ? 'ConvertFrom-PerlPattern' : 'ConvertFrom-GrepPattern',
    texts,
    ...names.map((name) => ps.parameter(name)),
  );
}

function checkPerl(text: string): void {
  const foreign = text.match(PERL_TOKEN)?.find((token) => PERL_ONLY.test(token));
  if (foreign) throw new PatternError(`.NET has nothing like ${foreign}`);
}

function knownPattern(texts: readonly string[], given: ReadonlyMap<string, unknown>, longest: boolean): Expression {
  const branches = texts.map((text): Sequence => {
    if (given.has('Fixed')) return unitsOf(text).map(literalNode);
    if (/^\[:\w+:\]/.test(text)) throw new PatternError(`a class is written [${text}]`);
    return parsePosix(unitsOf(text), { extended: given.has('Extended'), lenient: true });
  });
  if (descendants(branches.slice(1).flat()).some((node) => node.kind === 'backreference'))
    throw new PatternError('only the first of several patterns may have a back-reference');
  const between = (before: Anchor, after: Anchor): Sequence => [
    { kind: 'anchor', at: before },
    ...anyOf(branches),
    { kind: 'anchor', at: after },
  ];
  const word = given.has('Word') ? between('no-word-before', 'no-word-after') : anyOf(branches);
  const nodes = given.has('WholeLine') ? between('start', 'end') : word;
  return ps.text(
    joinParts(
      printPattern(nodes, { plain: true, ignoreCase: given.has('IgnoreCase'), prefer: longest ? 'longest' : 'any' }),
    ),
  );
}
