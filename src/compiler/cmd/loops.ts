// The five kinds of for.
import { Refusal } from '../findings/refusal';
import * as ps from '../powershell/build';
import type { CommandArgument, Expression, Statement } from '../powershell/tree';
import { type For, simplesOf } from './ast';
import { lowerCommand } from './lower';
import { parseInner } from './parse';
import type { Scope } from './scope';
import { isLiteral, lowerText } from './text';

export function lowerFor(loop: For, scope: Scope): Statement[] {
  if (loop.mode === 'f') return lowerFields(loop, scope);
  if (loop.mode === 'l') return lowerRange(loop, scope);
  if (!/^(?:d?r?|rd)$/.test(loop.mode))
    throw new Refusal('unsupported-flag', 'These switches of for do not go together.');
  const flags = [
    ...(loop.mode.includes('d') ? [ps.parameter('Folders')] : []),
    ...(loop.mode.includes('r') ? [ps.parameter('Under', lowerText(loop.option || '.', scope))] : []),
  ];
  const items = ps.call('Get-ForItems', lowerText(loop.set, scope), ...flags);
  const { name, body } = enter(loop, 1, scope);
  return [{ kind: 'foreach', variable: ps.variable(name), items, body }];
}

/** Lowers the body with `count` variables, whose letters follow the loop's own. */
function enter(loop: For, count: number, scope: Scope): { name: string; names: string[]; body: Statement[] } {
  const loops = new Map(scope.loops);
  const taken = new Set([...loops.values()].map((name) => name.toLowerCase()));
  const names = Array.from({ length: count }, (_, at) => {
    const letter = String.fromCharCode(loop.variable.charCodeAt(0) + at);
    let name = /[a-z]/i.test(letter) ? `_${letter}` : `_v${letter.charCodeAt(0)}`;
    while (taken.has(name.toLowerCase())) name += '_';
    taken.add(name.toLowerCase());
    loops.set(letter, name);
    return name;
  });
  scope.line.ran.push(...simplesOf(loop.body));
  return { name: names[0] ?? '', names, body: lowerCommand(loop.body, { ...scope, loops }) };
}

function lowerRange(loop: For, scope: Scope): Statement[] {
  const range = lowerText(loop.set, scope);
  const { name, body } = enter(loop, 1, scope);
  const [counter, step, end] = [ps.variable(name), ps.variable(`${name}_step`), ps.variable(`${name}_end`)];
  if (/^(?:-?(?:0|[1-9]\d{0,8})(?: +|$)){3}$/.test(loop.set)) {
    const [first = 0, by = 0, last = 0] = loop.set.split(/ +/).map(Number);
    const test = ps.binary(counter, by < 0 ? '-ge' : '-le', ps.number(last));
    return [
      {
        kind: 'for',
        start: ps.assign(counter, ps.number(first)),
        test,
        step: ps.assign(counter, ps.number(by), '+='),
        body,
      },
    ];
  }
  const start = ps.assign(ps.list([counter, step, end]), ps.call('Get-ForRange', range));
  return [
    {
      kind: 'for',
      start,
      test: ps.call('Test-ForRange', counter, step, end),
      step: ps.assign(counter, step, '+='),
      body,
    },
  ];
}

interface FieldOptions {
  backquotes: boolean;
  count: number;
  readonly flags: Map<string, CommandArgument>;
}

const OPTION =
  / *(?:(useback)q?|(skip)=(\S+)|tokens=([\d,*-]+)|(eol)=(.?)|(delims)=(.*?)(?= (?:useback|skip=|tokens=|eol=)|$)|$)/isy;

function readOptions(option: string, scope: Scope): FieldOptions {
  const text = option.replace(/^"(.*)"$/s, '$1');
  const options: FieldOptions = { backquotes: false, count: 1, flags: new Map() };
  const give = (name: string, value: Expression) => options.flags.set(name, ps.parameter(name, value));
  for (let at = 0; at < text.length; ) {
    OPTION.lastIndex = at;
    const [whole, backquotes, skip, skipped = '', tokens, eol, comment = '', delims, delimiters = ''] =
      OPTION.exec(text) ?? [];
    if (!whole)
      throw new Refusal('unsupported-flag', 'The options of for /f are unknown, or their tokens are not spelt out.');
    at += whole.length;
    if (backquotes) options.backquotes = true;
    if (skip) give('Skip', lowerText(skipped, scope, true));
    if (eol) give('Comment', lowerText(comment, scope, true));
    if (delims) give('Delimiters', lowerText(delimiters, scope, true));
    if (tokens) {
      const [numbers, rest] = [tokenNumbers(tokens), tokens.endsWith('*')];
      give('Tokens', ps.list(numbers.map(ps.number)));
      if (rest) options.flags.set('Rest', ps.parameter('Rest'));
      options.count = numbers.length + Number(rest);
    }
  }
  return options;
}

function tokenNumbers(tokens: string): number[] {
  const refusal = new Refusal('unsupported-flag', `tokens=${tokens} is not a list of different numbers from 1 to 31.`);
  const list = tokens.replace(/,?\*$|,$/, '');
  const numbers = (list ? list.split(',') : []).flatMap((range) => {
    const [first = 0, last = first] = range.split('-').map(Number);
    if (!(first >= 1 && first <= last && last <= 31)) throw refusal;
    return Array.from({ length: last - first + 1 }, (_, at) => first + at);
  });
  if (new Set(numbers).size < numbers.length || tokens === ',') throw refusal;
  return numbers.sort((a, b) => a - b);
}

function lowerFields(loop: For, scope: Scope): Statement[] {
  const { backquotes, count, flags } = readOptions(loop.option, scope);
  const items = ps.call('Split-ForLines', linesOf(loop, backquotes, scope), ...flags.values());
  const { name, names, body } = enter(loop, count, scope);
  if (count === 1) return [{ kind: 'foreach', variable: ps.variable(name), items, body }];
  const row = ps.variable(`${name}_row`);
  return [{ kind: 'foreach', variable: row, items, body: [ps.assign(ps.list(names.map(ps.variable)), row), ...body] }];
}

function linesOf(loop: For, backquotes: boolean, scope: Scope): Expression {
  const { set } = loop;
  const [textQuote, commandQuote] = backquotes ? ["'", '`'] : ['"', "'"];
  const within = (quote: string): boolean => set.length > 1 && set.startsWith(quote) && set.endsWith(quote);
  if (within(textQuote)) return lowerText(set.slice(1, -1), scope, !backquotes);
  if (!within(commandQuote))
    return ps.call('Read-ForFiles', lowerText(set, scope), ...(backquotes ? [ps.parameter('Quoted')] : []));
  const lines = parseInner(withoutOuterQuotes(set.slice(1, -1).trim(), scope), loop);
  const broken = lines.find((line) => line.kind === 'broken');
  if (broken) throw new Refusal('unsupported-syntax', `cmd would reject the command of for /f: ${broken.message}.`);
  return ps.call(
    'Read-ForOutput',
    ps.block(lines.flatMap((line) => lowerCommand(line, { ...scope, jumps: undefined }))),
  );
}

/** cmd /c drops the first and the last quote, unless they are the only ones and enclose the name of a program. */
function withoutOuterQuotes(text: string, scope: Scope): string {
  const [, inside] = /^"([^"&|<>]*)"[^"]*$/.exec(text) ?? [];
  const namesProgram = inside !== undefined && (!isLiteral(inside, scope) || /^\S*(?:\\|$)/.test(inside));
  return namesProgram ? text : text.replace(/^"(.*)"/s, '$1');
}
