// The primaries of find that ask something about a file.
import { Refusal } from '../../../findings/refusal';
import { globToRegex, posixToRegex } from '../../../patterns';
import * as ps from '../../../powershell/build';
import type { Expression } from '../../../powershell/tree';
import { ENTRY, FILE, fileTime, NAME, PATH, type Primary, type Search, status } from './search';

const KIND = ps.call('Get-FileKind', ENTRY);
const TARGET = ps.call('Get-LinkTarget', ENTRY);

function matches(
  search: Search,
  subject: Expression,
  name: string,
  pattern: readonly (string | Expression)[],
): Expression {
  const flags = name.startsWith('-i') ? '(?i)' : '';
  const regex = ps.template([flags, '^', ...pattern, '\\z']);
  return ps.binary(subject, '-cmatch', search.once(regex));
}

const glob =
  (subject: Expression): Primary =>
  (search, name) => {
    const { literal, value } = search.argument(name);
    return matches(search, subject, name, [
      literal === undefined ? ps.call('ConvertFrom-Glob', value) : globToRegex(literal),
    ]);
  };

/** Emacs syntax is the basic one with + and ? as operators, and without intervals. */
const emacsToBasic = (pattern: string): string =>
  pattern.replace(/\[\^?\]?[^\]]*\]|\\.|[+?]/gs, (token) => {
    if (token === '+' || token === '?') return `\\${token}`;
    return /^\\[+?{}]$/.test(token) ? token.slice(1) : token;
  });

const regex: Primary = (search, name) => {
  const { literal, value, place } = search.argument(name);
  const extended = search.regexType === 'extended';
  const emacs = search.regexType === 'emacs';
  if (literal === undefined && emacs) {
    const message = `find ${name} in Emacs syntax must be known at translation time.`;
    throw new Refusal('unsupported-pattern', message, place, 'Put `-regextype posix-extended` before it.');
  }
  const pattern =
    literal === undefined
      ? ps.call('ConvertFrom-PosixRegex', value, ps.parameter('Test'), ...(extended ? [ps.parameter('Extended')] : []))
      : posixToRegex(emacs ? emacsToBasic(literal) : literal, { extended, prefer: 'any' });
  return matches(search, PATH, name, ['(?:', pattern, ')']);
};

const kind =
  (subject: Expression): Primary =>
  (search, name) => {
    const { literal, value, place } = search.argument(name);
    if (literal === undefined) return ps.binary(subject, '-cin', search.once(ps.binary(value, '-split', ps.text(','))));
    if (!/^[bcdflps](,[bcdflps])*$/.test(literal))
      throw new Refusal('unsupported-usage', `find ${name} ${literal} is not translated.`, place);
    const letters = literal.split(',').map(ps.text);
    return letters.length > 1 ? ps.binary(subject, '-in', ps.list(letters)) : ps.binary(subject, '-eq', value);
  };

const linkTarget: Primary = (search, name) => ps.binary(TARGET, '-and', glob(TARGET)(search, name));

const age: Primary = (search, name) => {
  const unit = name.endsWith('min') ? [ps.parameter('Minutes')] : [];
  return ps.call('Test-Age', fileTime(name.charAt(1)), search.value(name), ...unit);
};

const newerThanFile =
  (letter: string): Primary =>
  (search, name) => {
    const reference = ps.call('Get-ReferenceEntry', search.value(name));
    return ps.binary(fileTime(letter), '-gt', ps.member(reference, 'LastWriteTimeUtc'));
  };

const newerThanDate =
  (letter: string): Primary =>
  (search, name) =>
    ps.binary(fileTime(letter), '-gt', ps.call('Get-ReferenceTime', search.value(name)));

const amount =
  (field: string): Primary =>
  (search, name) =>
    ps.call('Test-Amount', status(field), search.value(name));

export const TESTS: Readonly<Record<string, Primary>> = {
  '-true': () => ps.TRUE,
  '-false': () => ps.FALSE,
  '-name': glob(NAME),
  '-iname': glob(NAME),
  '-path': glob(PATH),
  '-ipath': glob(PATH),
  '-wholename': glob(PATH),
  '-iwholename': glob(PATH),
  '-lname': linkTarget,
  '-ilname': linkTarget,
  '-regex': regex,
  '-iregex': regex,
  '-type': kind(KIND),
  '-xtype': kind(ps.call('Get-TargetKind', FILE)),
  '-empty': () => ps.call('Test-EmptyEntry', ENTRY),
  '-size': (search, name) => ps.call('Test-EntrySize', ENTRY, search.value(name)),
  '-perm': (search, name) => ps.call('Test-EntryMode', ENTRY, search.value(name)),
  '-readable': () => ps.call('Test-Readable', PATH),
  '-writable': () => ps.call('Test-Writable', PATH),
  '-executable': () => ps.call('Test-Executable', PATH),
  '-atime': age,
  '-ctime': age,
  '-mtime': age,
  '-amin': age,
  '-cmin': age,
  '-mmin': age,
  '-newer': newerThanFile('m'),
  '-anewer': newerThanFile('a'),
  '-cnewer': newerThanFile('c'),
  '-newerat': newerThanDate('a'),
  '-newerct': newerThanDate('c'),
  '-newermt': newerThanDate('m'),
  '-samefile': (search, name) => ps.call('Test-SameEntry', ENTRY, ps.call('Get-ReferenceEntry', search.value(name))),
  '-user': (search, name) => ps.call('Test-EntryOwner', ENTRY, 'User', search.value(name)),
  '-group': (search, name) => ps.call('Test-EntryOwner', ENTRY, 'Group', search.value(name)),
  '-uid': amount('UserId'),
  '-gid': amount('GroupId'),
  '-links': amount('Links'),
  '-inum': amount('Inode'),
};
