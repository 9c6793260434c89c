// What the shell does with patterns. A subject is a string expression that is never null and is evaluated once.
import * as ps from '../powershell/build';
import type { Expression } from '../powershell/tree';
import { parseGlob } from './glob';
import { isNullable } from './longest';
import { flatten, joined, literalText, type PatternPiece, parseKnown, patternText } from './pieces';
import { parsePosix } from './posix';
import { type Parts, type PrintOptions, printPattern } from './print';
import { isStar, type PatternNode, type Sequence } from './tree';

export type { PatternPiece };

export interface GlobMode {
  readonly extglob: boolean;
  /** The script touches `nocasematch`, so the option has to be read at run time. */
  readonly maybeNoCase: boolean;
}

type Pattern = readonly PatternPiece[];

const START: PatternNode = { kind: 'anchor', at: 'start' };
const END: PatternNode = { kind: 'anchor', at: 'end' };

/** Whether the pattern means something else under an `extglob` that another file has turned on. */
export const mayBeExtended = (pattern: Pattern, { extglob }: GlobMode): boolean =>
  !extglob && pattern.some(({ value, quoted }) => !quoted && typeof value === 'string' && /[?*+@!]\(/.test(value));

const knownGlob = (pattern: Pattern, mode: GlobMode): Sequence | undefined =>
  mayBeExtended(pattern, mode) ? undefined : parseKnown(pattern, (units) => parseGlob(units, mode.extglob));

/** The glob's expression between two pieces of .NET syntax. */
function globRegex(
  before: string,
  pattern: Pattern,
  after: string,
  mode: GlobMode,
  prefer: PrintOptions['prefer'],
): Parts {
  const nodes = knownGlob(pattern, mode);
  if (nodes) {
    const parts = printPattern(nodes, { prefer, bytes: true });
    const dotted = parts[0] === '(?s)';
    return [dotted || before.includes('.') ? '(?s)' : '', before, ...parts.slice(Number(dotted)), after];
  }
  const switches = [...(mode.extglob ? ['Extended'] : []), ...(prefer === 'shortest' ? ['Shortest'] : [])];
  const text = patternText(pattern, /[\\*?[\]()|!^@+-]/g, 'Protect-Glob');
  const converted = ps.call('ConvertFrom-Glob', text, ...switches.map((name) => ps.parameter(name)));
  return [before.includes('.') ? '(?s)' : '', before, converted, after];
}

const withCase = (parts: Parts, mode: GlobMode): Expression =>
  joined(mode.maybeNoCase ? [ps.call('Get-CaseOption'), ...parts] : parts);

/** `case` and `[[ == ]]` */
export function matchesGlob(subject: Expression, pattern: Pattern, mode: GlobMode): Expression {
  const nodes = knownGlob(pattern, mode);
  const plain = nodes && !mode.maybeNoCase && plainTest(subject, nodes);
  if (plain) return plain;
  if (!nodes) return ps.binary(subject, '-cmatch', withCase(globRegex('^', pattern, '\\z', mode, 'any'), mode));
  const head = isStar(nodes[0]) ? nodes.slice(1) : [START, ...nodes];
  const trimmed = isStar(head.at(-1)) ? head.slice(0, -1) : [...head, END];
  return ps.binary(subject, '-cmatch', withCase(printPattern(trimmed, { bytes: true }), mode));
}

/** A test without a regular expression. `-clike` compares by culture unless a wildcard stands before the last place. */
function plainTest(subject: Expression, nodes: Sequence): Expression | undefined {
  if (nodes.every((node) => isStar(node) || (node.kind === 'character' && !'*?[]`'.includes(node.character)))) {
    const wildcard = nodes.map((node) => (node.kind === 'character' ? node.character : '*')).join('');
    if (wildcard === '/*') return ps.call('Test-RootedPath', subject);
    if (/\*.|^\*/s.test(wildcard)) return ps.binary(subject, '-clike', ps.text(wildcard));
  }
  if (nodes.length === 0) return ps.unary('-not', subject);
  const [openStart, openEnd] = [isStar(nodes[0]), isStar(nodes.at(-1))];
  const text = literalText(nodes.slice(Number(openStart), nodes.length - Number(openEnd)));
  if (!text) return undefined;
  if (openStart === openEnd) return ps.method(subject, openStart ? 'Contains' : 'Equals', text);
  return ps.method(subject, openStart ? 'EndsWith' : 'StartsWith', text, ps.text('Ordinal'));
}

/** `${x#p}`, `${x##p}`, `${x%p}` and `${x%%p}` */
export function removeAffix(
  subject: Expression,
  operator: '#' | '##' | '%' | '%%',
  pattern: Pattern,
  mode: GlobMode,
): Expression {
  const remove = (parts: Parts): Expression => ps.binary(subject, '-creplace', joined(parts));
  if (operator === '#') return remove(globRegex('^', pattern, '', mode, 'shortest'));
  if (operator === '##') return remove(globRegex('^', pattern, '', mode, 'longest'));
  const nodes = knownGlob(pattern, mode);
  if (operator === '%%' || (nodes && literalText(nodes))) return remove(globRegex('', pattern, '\\z', mode, 'any'));
  const [mark, star] = nodes ?? [];
  if (nodes?.length === 2 && mark?.kind === 'character' && isStar(star)) {
    const code = mark.character.codePointAt(0) ?? 0;
    const other: PatternNode = { kind: 'set', negated: true, ranges: [[code, code]], classes: [] };
    return remove(printPattern([mark, { kind: 'repeat', node: other, min: 0, max: Infinity }, END]));
  }
  return ps.binary(
    subject,
    '-creplace',
    ps.list([joined(globRegex('^(.*)', pattern, '\\z', mode, 'any')), ps.text('$1')]),
  );
}

/** `${x/p/r}`, `${x//p/r}`, `${x/#p/r}` and `${x/%p/r}` */
export function replaceGlob(
  subject: Expression,
  operator: '/' | '//' | '/#' | '/%',
  pattern: Pattern,
  replacement: Pattern,
  mode: GlobMode,
): Expression {
  const nodes = knownGlob(pattern, mode);
  const template = substitution(replacement);
  const replaceAll = (regex: Expression): Expression =>
    ps.binary(subject, '-creplace', template.kind === 'text' && !template.value ? regex : ps.list([regex, template]));
  if (operator === '/#') return replaceAll(withCase(globRegex('^', pattern, '', mode, 'longest'), mode));
  const regex = withCase(globRegex('', pattern, operator === '/%' ? '\\z' : '', mode, 'longest'), mode);
  if (operator !== '/%' && (!nodes || nodes.every(isNullable)))
    return ps.call('Edit-GlobMatch', subject, regex, template, ...(operator === '//' ? [ps.parameter('All')] : []));
  if (operator !== '//') return ps.method(ps.cast('regex', regex), 'Replace', subject, template, ps.number(1));
  const text = nodes && !mode.maybeNoCase && literalText(nodes);
  const simple = text && template.kind === 'text' && !template.value.includes('$');
  return simple ? ps.method(subject, 'Replace', text, template) : replaceAll(regex);
}

/** A replacement as .NET spells it. An unquoted `&` is the match. */
function substitution(replacement: Pattern): Expression {
  const spell = (found: string): string => (found === '&' ? '$&' : found.endsWith('$') ? '$$' : found.slice(1));
  const parts = flatten(replacement).map(({ value, quoted }) => {
    if (typeof value === 'string') return value.replace(quoted ? /\$/g : /\\.|[&$]/gs, spell);
    return quoted
      ? ps.method(value, 'Replace', ps.text('$'), ps.text('$$'))
      : ps.call('ConvertFrom-GlobReplacement', value);
  });
  return joined(parts);
}

/** `${x^}`, `${x^^}`, `${x,}` and `${x,,}` */
export function changeCase(
  subject: Expression,
  operator: '^' | '^^' | ',' | ',,',
  pattern: Pattern | undefined,
  mode: GlobMode,
): Expression {
  const upper = operator.startsWith('^');
  const all = operator.length === 2;
  if (all && !pattern?.length) return ps.method(subject, upper ? 'ToUpperInvariant' : 'ToLowerInvariant');
  return ps.call(
    'Convert-LetterCase',
    subject,
    ...(pattern?.length ? [joined(globRegex('^', pattern, '\\z', mode, 'any'))] : []),
    ps.parameter(upper ? 'Upper' : 'Lower'),
    ...(all ? [] : [ps.parameter('First')]),
  );
}

/** `[[ =~ ]]`. With `captures` it sets BASH_REMATCH. A bad expression is false and sets `$Sh.TestError`. */
export function matchesRegex(subject: Expression, pattern: Pattern, mode: GlobMode, captures: boolean): Expression {
  const nodes = parseKnown(pattern, (units) => parsePosix(units, { extended: true }));
  const parts = nodes
    ? printPattern(nodes, { prefer: captures ? 'longest' : 'any' })
    : [ps.call('ConvertFrom-TestRegex', patternText(pattern, /[\\^$.|?*+()[{]/g, 'Protect-PosixRegex'))];
  const regex = withCase(parts, mode);
  return captures ? ps.call('Test-RegexMatch', subject, regex) : ps.binary(subject, '-cmatch', regex);
}
