// The format of find -printf, as a string with the file's values in it.
import { C_ESCAPES } from '../../../escapes';
import { Refusal } from '../../../findings/refusal';
import * as ps from '../../../powershell/build';
import type { Expression } from '../../../powershell/tree';
import type { Argument } from '../../command';
import { ENTRY, FILE, fileTime, PATH, type Search, status } from './search';

const ROOT = ps.member(FILE, 'Root');
const replace = (subject: Expression, pattern: string, replacement = ''): Expression =>
  ps.binary(subject, '-replace', ps.list([ps.text(pattern), ps.text(replacement)]));

const DIRECTIVES: Readonly<Record<string, Expression>> = {
  '%': ps.text('%'),
  p: PATH,
  f: replace(PATH, '(?s)^.*/(?=[^/])'),
  h: replace(replace(PATH, '^[^/]+/*\\z', './.'), '/[^/]*/*\\z'),
  H: ROOT,
  P: replace(ps.method(PATH, 'Substring', ps.member(ROOT, 'Length')), '^/'),
  d: ps.member(FILE, 'Depth'),
  l: ps.call('Get-LinkTarget', ENTRY),
  s: ps.call('Get-FileSize', ENTRY),
  y: ps.call('Get-FileKind', ENTRY),
  m: ps.method(ps.type('Convert'), 'ToString', status('Mode'), ps.number(8)),
  M: ps.call('Format-KindAndMode', ps.call('Get-FileStatus', ENTRY)),
  u: status('User'),
  U: status('UserId'),
  g: status('Group'),
  G: status('GroupId'),
  i: status('Inode'),
  n: status('Links'),
  b: status('Blocks'),
};

const ESCAPES: Readonly<Record<string, string>> = { ...C_ESCAPES, '\\': '\\' };

/** Where the layouts of find differ from those of date: its seconds have ten decimals. */
const TIME_LAYOUTS: Readonly<Record<string, string>> = { S: '%S.%N0', T: '%T.%N0', '+': '%F+%T.%N0' };

const TOKEN = /\\(?<escape>[0-7]{1,3}|.?)|%(?<width>-?[1-9]\d*)?(?<directive>[ACT].|.?)|[^\\%]+/gs;

function escaped(code: string): string | undefined {
  if (!/^[0-7]/.test(code)) return ESCAPES[code];
  const byte = Number.parseInt(code, 8) & 0xff;
  return String.fromCharCode(byte < 0x80 ? byte : 0xdc00 + byte);
}

function directiveValue(directive: string): Expression | undefined {
  const [, clock, letter] = /^([ACT])([@+aAbBdDFHIjklmMpsSTwyYzZ])$/.exec(directive) ?? [];
  if (!clock || !letter) return DIRECTIVES[directive];
  const time = fileTime(clock.toLowerCase());
  return letter === '@'
    ? ps.call('Format-EpochTime', time)
    : ps.call('Format-FoundTime', time, TIME_LAYOUTS[letter] ?? `%${letter}`);
}

function compileToken({ 0: token, groups = {} }: RegExpExecArray): string | Expression | undefined {
  if (groups.escape !== undefined) return escaped(groups.escape);
  if (groups.directive === undefined) return token;
  const value = directiveValue(groups.directive);
  return value && groups.width ? ps.binary(ps.text(`{0,${groups.width}}`), '-f', ps.cast('string', value)) : value;
}

export function compileFormat(search: Search, { pieces, place }: Argument): Expression {
  const parts = pieces.flatMap((piece) => {
    if (typeof piece !== 'string') return [search.once(ps.call('Assert-PlainFormat', piece))];
    return [...piece.matchAll(TOKEN)].map((token) => {
      const part = compileToken(token);
      if (part === undefined)
        throw new Refusal('unsupported-usage', `find -printf ${token[0]} is not translated.`, place);
      return part;
    });
  });
  return ps.template(parts);
}
