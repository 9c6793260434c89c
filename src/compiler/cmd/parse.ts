// cmd's grammar.
import type { Place } from '../findings/finding';
import { LIMITS } from '../limits';
import { ScriptError } from '../parse/source';
import { type Command, labelName, type Operator, type Redirect, type Test } from './ast';
import type { Marked } from './percent';
import { BadLine, DELIMITERS, Reader } from './reader';

/** Loosest first. */
const OPERATORS: readonly (readonly [Operator, RegExp])[] = [
  ['&', /&(?!&)/y],
  ['||', /\|\|/y],
  ['&&', /&&/y],
  ['|', /\|(?!\|)/y],
];

/** What happens to each list of lines once it is read. */
type Finish = (lines: Command[]) => Command[];

export function parseBatch(source: string, { text, offsets }: Marked, finish: Finish): Command[] {
  const reader = new Reader(text, (at) => offsets[at] ?? source.length);
  return new Parser(reader, ({ pos, end }) => source.slice(pos, end), finish).file();
}

/** The command of a `for /f`, all of which is reported at the loop. */
export function parseInner(text: string, { pos }: Place): Command[] {
  return new Parser(
    new Reader(text, () => pos),
    () => '',
    (lines) => lines,
  ).file();
}

class Parser {
  private depth = 0;

  constructor(
    private readonly reader: Reader,
    private readonly sourceOf: (place: Place) => string,
    private readonly finish: Finish,
  ) {}

  file(): Command[] {
    const { reader } = this;
    const lines: Command[] = [];
    for (; !reader.ended; reader.at++) {
      const start = reader.at;
      try {
        const line = this.line();
        if (reader.next !== '\n') throw new BadLine('text follows a closing parenthesis');
        lines.push(line);
      } catch (error) {
        if (!(error instanceof BadLine)) throw error;
        reader.take(/[^\n]*/y);
        reader.blocks = this.depth = 0;
        lines.push({ kind: 'broken', message: error.message, ...reader.since(start) });
      }
    }
    return this.finish(lines);
  }

  private line(): Command {
    const { reader } = this;
    reader.take(/[ \t,;=@]*/y);
    const start = reader.at;
    return reader.next === '\n' ? { kind: 'blank', ...reader.since(start) } : this.chain(0);
  }

  private chain(level: number): Command {
    const { reader } = this;
    const [operator, pattern] = OPERATORS[level] ?? [];
    if (!operator || !pattern) return this.redirected();
    const first = this.chain(level + 1);
    const items = [first];
    while (reader.take(pattern)) {
      reader.skipDelimiters();
      if (operator === '&' && reader.atCommandEnd) break;
      items.push(this.chain(level + 1));
    }
    return items.length > 1 ? { kind: 'chain', operator, items, pos: first.pos, end: reader.since(0).end } : first;
  }

  private redirected(): Command {
    const { reader } = this;
    reader.take(/[ \t,;=@]*/y);
    const start = reader.at;
    if (++this.depth > LIMITS.nesting)
      throw new ScriptError(
        'limit-exceeded',
        `The script is nested more than ${LIMITS.nesting} levels deep.`,
        reader.since(start),
      );
    const redirects: Redirect[] = [];
    this.redirects(redirects);
    const body = this.command(redirects);
    this.redirects(redirects);
    this.depth--;
    return redirects.length ? { kind: 'redirected', redirects, body, ...reader.since(start) } : body;
  }

  private redirects(found: Redirect[]): void {
    for (;;) {
      this.reader.skipDelimiters();
      const redirect = this.reader.redirect();
      if (!redirect) return;
      found.push(redirect);
    }
  }

  private command(redirects: Redirect[]): Command {
    const { reader } = this;
    reader.take(/@*/y);
    const start = reader.at;
    if (reader.take(/\(/y)) return this.block(start);
    if (reader.take(/if(?=[ \t,;=]|\/i)/iy)) return this.conditional(start);
    if (reader.take(/for(?=[ \t,;=/])/iy)) return this.loop(start);
    if (reader.atCommandEnd) throw new BadLine('a command is missing');
    if (reader.take(/(?:rem(?![^ \t,;=\n/])|rem[.:](?![^ \n])|[:)])[^\n]*/iy)) return this.remark(start);
    let text = '';
    while (!reader.atCommandEnd) {
      const redirect = reader.redirect();
      if (redirect) redirects.push(redirect);
      else text += reader.piece();
    }
    return { kind: 'simple', text, ...reader.since(start) };
  }

  /** A comment or a label. cmd takes a line that starts with a stray parenthesis for a comment. */
  private remark(start: number): Command {
    const place = this.reader.since(start);
    const text = this.sourceOf(place);
    const name = text.startsWith(':') && !text.startsWith('::') ? labelName(text.slice(1)) : '';
    return name
      ? { kind: 'label', name, ...place }
      : { kind: 'comment', text: text.replace(/^(?:rem|::?)/i, ''), ...place };
  }

  private block(start: number): Command {
    const { reader } = this;
    const body: Command[] = [];
    reader.blocks++;
    for (reader.take(/[ \t,;=\n]*/y); !reader.take(/\)/y); reader.take(/[ \t,;=\n]*/y)) {
      if (reader.ended) throw new BadLine('a parenthesis is never closed');
      body.push(this.line());
      if (!'\n)'.includes(reader.next)) throw new BadLine('text follows a closing parenthesis');
    }
    reader.blocks--;
    return { kind: 'block', body: this.finish(body), ...reader.since(start) };
  }

  private keyword(pattern: RegExp): string | undefined {
    this.reader.skipDelimiters();
    return this.reader.take(pattern)?.toLowerCase();
  }

  private conditional(start: number): Command {
    const ignoreCase = this.keyword(/\/i(?=[ \t"])/iy) !== undefined;
    const negated = this.keyword(/not(?=[ \t])/iy) !== undefined;
    const test = this.test();
    const yes = this.chain(0);
    const no = this.keyword(/else(?=[ \t(])/iy) ? this.chain(0) : undefined;
    return { kind: 'if', test, negated, ignoreCase, yes, no, ...this.reader.since(start) };
  }

  private test(): Test {
    const { reader } = this;
    const left = reader.word('the condition');
    const kind = left.toLowerCase();
    if (kind === 'exist' || kind === 'defined' || kind === 'errorlevel' || kind === 'cmdextversion')
      return { kind, operand: reader.word(`the operand of ${kind}`) };
    const operator = reader.take(/[ \t]*==/y)?.trim() ?? this.keyword(/(?:equ|neq|lss|leq|gtr|geq)(?=[ \t])/iy);
    if (!operator) throw new BadLine('the condition has no comparison');
    return { kind: 'compare', left, operator, right: reader.word('the right side of the comparison') };
  }

  private loop(start: number): Command {
    const { reader } = this;
    let [mode, option] = ['', ''];
    let variable = this.keyword(/(?=%)/y);
    while (variable === undefined) {
      const letter = this.keyword(/\/[dlrf]/iy)?.charAt(1);
      if (letter) mode += letter;
      else if (option || !/[rf]/.test(mode)) throw new BadLine('the variable of for is missing');
      else option = reader.word('the variable of for');
      variable = this.keyword(/(?=%[^ \t\n][ \t]+in\b)/iy);
    }
    variable = reader.take(/%[^ \t\n]/y)?.charAt(1);
    if (!variable || !this.keyword(/in/iy) || !this.keyword(/\(/y)) throw new BadLine('for lacks "in ("');
    let set = '';
    while (!reader.take(/\)/y)) {
      if (reader.ended || '&|<>'.includes(reader.next)) throw new BadLine('the set of for is not closed');
      const separates = `${DELIMITERS}\n`.includes(reader.next);
      const piece = reader.piece();
      set += separates ? ' ' : piece;
    }
    if (!this.keyword(/\n*[ \t]*do(?=[ \t(@])/iy)) throw new BadLine('for lacks "do"');
    const body = this.chain(0);
    return { kind: 'for', mode, option, variable, set: set.trim(), body, ...reader.since(start) };
  }
}
