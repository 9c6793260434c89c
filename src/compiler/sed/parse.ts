// Parses a sed program as GNU sed does.
import { parsePosix } from '../patterns/posix';
import { descendants, unitsOf } from '../patterns/tree';
import type { Expression } from '../powershell/tree';
import { expandEscapes, parseReplacement, plainText } from './escapes';
import { Scanner, VALUE } from './scanner';
import {
  type Action,
  type Address,
  allCommands,
  type Count,
  type PlainName,
  type Regex,
  type SedCommand,
  SedError,
} from './tree';

const MAX_DEPTH = 100;
const BLANKS = /[ \t\r]*/y;

export function parseSed(pieces: readonly (string | Expression)[], extended: boolean): SedCommand[] {
  const program = new Parser(new Scanner(pieces), extended).commands(0);
  const all = allCommands(program);
  const labels = all.flatMap((command) => (command.name === ':' ? [command.label] : []));
  if (new Set(labels).size < labels.length) throw new SedError('a label is defined twice');
  for (const command of all) {
    if ('label' in command && command.label && !labels.includes(command.label))
      throw new SedError(`there is no label ${command.label}`);
  }
  return program;
}

class Parser {
  constructor(
    private readonly text: Scanner,
    private readonly extended: boolean,
  ) {}

  commands(depth: number): SedCommand[] {
    if (depth > MAX_DEPTH) throw new SedError('its blocks are nested too deeply');
    const commands: SedCommand[] = [];
    for (;;) {
      while (this.text.take(/[\s;]+|#[^\n]*/y));
      const next = this.text.peek();
      if (next === (depth ? '}' : undefined)) return commands;
      if (next === undefined || next === '}') throw new SedError('its braces do not match');
      commands.push(this.command(depth));
    }
  }

  private command(depth: number): SedCommand {
    const { text } = this;
    const start = text.at;
    // A value that stands for a whole command can only be read as a substitution.
    const whole = text.take(/\uffff(?=[ \t]*(?:[;\n}]|$))/y) && text.lateSince(start);
    if (whole) return { name: 's', substitution: whole, print: false, negated: false };
    const first = this.address(false);
    const ranged = first && text.take(/[ \t]*,[ \t]*/y);
    const last = ranged ? this.address(true) : undefined;
    if (ranged && !last) throw new SedError('an address is missing after a comma');
    if (first?.kind === 'line' && first.count === 0 && last?.kind !== 'match') throw new SedError('there is no line 0');
    const negated = text.take(/[ \t]*![ \t]*/y) !== undefined;
    text.take(BLANKS);
    const action = this.action(depth);
    if (action.name === ':' && (first || negated)) throw new SedError('a label takes no address');
    if (last && /[qQ]/.test(action.name)) throw new SedError(`${action.name} takes only one address`);
    return { ...action, first, last, negated };
  }

  private address(closing: boolean): Address | undefined {
    const { text } = this;
    const start = text.at;
    if (text.take(/\$/y)) return { kind: 'last' };
    const delimiter = text.take(/\/|\\[^\n\\\uffff]/y)?.slice(-1);
    if (delimiter) {
      const source = text.delimited(delimiter, 'regex');
      const flags = text.take(/(?:[ \t]*[IM])*/y) ?? '';
      return { kind: 'match', regex: text.lateSince(start) ?? this.regex(source, flags) };
    }
    const relative = closing && text.take(/[+~]/y);
    const count = this.count();
    if (count === undefined) return undefined;
    if (relative) return { kind: relative === '+' ? 'following' : 'multiple', count };
    const step = text.take(/[ \t]*~[ \t]*/y) && this.count();
    return step ? { kind: 'step', first: count, step } : { kind: 'line', count };
  }

  private count(): Count | undefined {
    const start = this.text.at;
    const digits = this.text.take(/[0-9\uffff]+/y);
    return digits ? (this.text.lateSince(start) ?? Math.min(Number(digits), Number.MAX_SAFE_INTEGER)) : undefined;
  }

  private regex(source: string, flags: string): Regex {
    if (!source) return { kind: 'previous' };
    const nodes = parsePosix(unitsOf(expandEscapes(source)), { extended: this.extended, multiline: /m/i.test(flags) });
    return { kind: 'known', nodes, ignoreCase: /i/i.test(flags) };
  }

  private action(depth: number): Action {
    const { text } = this;
    const name = text.take(/[^\n]/y);
    switch (name) {
      case '{': {
        const body = this.commands(depth + 1);
        text.at++;
        return this.ended({ name, body });
      }
      case ':':
      case 'b':
      case 't':
      case 'T': {
        text.take(BLANKS);
        const label = text.take(/[^\s;}]*/y) ?? '';
        if (label.includes(VALUE) || (name === ':' && !label)) throw new SedError('a label needs a fixed name');
        return { name, label };
      }
      case 'a':
      case 'i':
      case 'c':
        return this.insertion(name);
      case 'q':
      case 'Q':
      case 'l': {
        const digits = text.take(/[ \t]*[0-9]{1,9}/y);
        return this.ended({ name, number: digits ? Number(digits) : undefined });
      }
      case 'r':
      case 'R':
      case 'w':
      case 'W':
        return { name, file: this.fileName() };
      case 's':
        return this.substitution();
      case 'y':
        return this.transliteration();
      case 'e':
        throw new SedError('e runs its text in a shell');
      case VALUE:
        throw new SedError('a command is not known until run time');
      default:
        if (!name || !'=dDFgGhHnNpPxz'.includes(name))
          throw new SedError(name ? `${name} is no command` : 'a command is missing');
        return this.ended({ name: name as PlainName });
    }
  }

  private ended(action: Action): Action {
    if (this.text.take(/[ \t\r]*(?=[;\n}#]|$)/y) === undefined)
      throw new SedError(`there is more after the command ${action.name}`);
    return action;
  }

  private fileName(): Expression {
    this.text.take(BLANKS);
    const start = this.text.at;
    if (!this.text.take(/[^\n]+/y)) throw new SedError('a file name is missing');
    return this.text.since(start);
  }

  private insertion(name: 'a' | 'i' | 'c'): Action {
    const { text } = this;
    text.take(BLANKS);
    const start = text.at;
    const opening = text.take(/\\\n?/y);
    const body = text.take(/(?:\\.?|[^\\\n])*/sy) ?? '';
    if (!opening && !body) throw new SedError(`${name} has no text`);
    return { name, text: text.lateSince(start) ?? (body || text.peek() ? `${plainText(body)}\n` : '') };
  }

  private delimiter(): string {
    const delimiter = this.text.take(/[^\n\\\u0080-\uffff]/y);
    if (!delimiter) throw new SedError('a delimiter must be one known ASCII character');
    return delimiter;
  }

  private substitution(): Action {
    const { text } = this;
    const start = text.at - 1;
    const delimiter = this.delimiter();
    const source = text.delimited(delimiter, 'regex');
    const replacement = parseReplacement(text.delimited(delimiter, 'text'));
    const flags = text.take(/[gpiImM0-9 \t\uffff]*/y) ?? '';
    const late = text.lateSince(start);
    if (text.peek() === 'e') throw new SedError('s///e runs its text in a shell');
    const from = Number(/\d+/.exec(flags)?.[0] ?? 1);
    if (from === 0 || from > 2 ** 31 || /g.*g|p.*p|\d\D+\d/.test(flags))
      throw new SedError(`s has the wrong flags ${flags}`);
    const rest = {
      name: 's',
      print: flags.includes('p'),
      file: text.take(/w/y) ? this.fileName() : undefined,
    } as const;
    if (late && /m/i.test(flags)) throw new SedError('s///M holds a value of the script');
    if (late) return this.ended({ ...rest, substitution: late });
    const regex = this.regex(source, flags);
    const groups =
      regex.kind === 'known'
        ? descendants(regex.nodes).filter((node) => node.kind === 'group' && node.captures).length
        : 9;
    if (replacement.some((part) => part.kind === 'group' && part.group > groups))
      throw new SedError('a replacement refers to a group that is not there');
    return this.ended({ ...rest, substitution: { kind: 'known', regex, replacement, all: flags.includes('g'), from } });
  }

  private transliteration(): Action {
    const start = this.text.at;
    const delimiter = this.delimiter();
    const from = plainText(this.text.delimited(delimiter, 'text'));
    const to = plainText(this.text.delimited(delimiter, 'text'));
    if (this.text.lateSince(start)) throw new SedError('y holds a value of the script');
    if ([...from].length !== [...to].length) throw new SedError('the two sides of y differ in length');
    return this.ended({ name: 'y', from, to });
  }
}
