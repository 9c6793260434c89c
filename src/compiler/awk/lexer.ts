// Cuts an awk program into tokens. A value of the shell may stand inside a number, a string or a regular expression.
import type { Expression } from '../powershell/tree';
import { decodeString } from './escapes';
import { AwkError, AwkSyntaxError, type Term } from './tree';

export interface Token {
  /** A `symbol` is an operator, a keyword or a newline. A `call` is a name that touches its `(`. */
  readonly kind: 'symbol' | 'name' | 'call' | 'builtin' | 'literal' | 'end';
  readonly text: string;
  readonly literal?: Term;
  /** The comments between the token before and this one. */
  readonly comments: readonly string[];
}

const KEYWORDS = new Set(
  'BEGIN END function func if else while for do break continue next nextfile exit return delete in getline print printf'.split(
    ' ',
  ),
);
const BUILTINS = new Set(
  (
    'length substr index split sub gsub match sprintf tolower toupper sin cos atan2 exp log sqrt int rand srand ' +
    'close fflush system systime strftime'
  ).split(' '),
);
/** No word of the shell holds it, so it can mark where a value goes. */
const HOLE = '\0';
const MAX_LENGTH = 200_000;

const SPACE = /(?:[ \t\r]|\\\r?\n)+/y;
const COMMENT = /#.*/y;
const STRING = /"(?:[^"\\\n]|\\[\s\S])*"/y;
const BRACKET = /\[\^?\]?(?:\[:\w+:\]|\\.|[^\]\\\n])*?\]/y;
const SPLICED_NUMBER = /[\d.]*\0[\w.\0]*/y;
const NUMBER = /(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?/y;
const NAME = /[A-Za-z_]\w*/y;
const SYMBOL = /\*\*=?|&&|\|\||\+\+|--|>>|!~|[-+*/%^<>=!]=?|[{}()[\];,?:~$|\n]/y;

function endsOperand(token: Token | undefined): boolean {
  return token !== undefined && (token.kind !== 'symbol' || [')', ']', '++', '--'].includes(token.text));
}

class Lexer {
  private at = 0;
  private readonly tokens: Token[] = [];

  constructor(
    private readonly source: string,
    private readonly values: Expression[],
  ) {}

  read(): Token[] {
    let comments: string[] = [];
    while (this.at < this.source.length) {
      if (this.take(SPACE)) continue;
      const comment = this.take(COMMENT);
      if (comment?.includes(HOLE)) throw new AwkError('a value of the shell stands in a comment');
      if (comment) comments.push(comment.slice(1));
      else {
        this.tokens.push({ ...this.token(), comments });
        comments = [];
      }
    }
    return [...this.tokens, { kind: 'end', text: 'the end', comments }];
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const text = pattern.exec(this.source)?.[0];
    this.at += text?.length ?? 0;
    return text;
  }

  private token(): Omit<Token, 'comments'> {
    const start = this.at;
    const literal = this.literal();
    if (literal) return { kind: 'literal', text: this.source.slice(start, this.at).replaceAll(HOLE, '$...'), literal };
    const name = this.take(NAME);
    if (name && this.source[this.at] === HOLE) throw new AwkError(`a value of the shell is part of the name ${name}`);
    if (name && KEYWORDS.has(name)) return { kind: 'symbol', text: name };
    if (name && BUILTINS.has(name)) return { kind: 'builtin', text: name };
    if (name) return { kind: this.source[this.at] === '(' ? 'call' : 'name', text: name };
    const symbol = this.take(SYMBOL);
    if (symbol) return { kind: 'symbol', text: symbol.replace('**', '^') };
    const character = this.source[this.at];
    throw new AwkError(character === '"' ? 'a string is never closed' : `${character} is unexpected`);
  }

  private literal(): Term | undefined {
    const string = this.take(STRING)?.slice(1, -1);
    if (string?.includes(HOLE)) return { kind: 'splice', splice: { form: 'string', pieces: this.fill(string) } };
    if (string !== undefined) return { kind: 'string', value: decodeString(string) };
    if (this.source[this.at] === '/' && !endsOperand(this.tokens.at(-1))) return this.regex();
    const before = this.source[this.at - 1] ?? '';
    const spliced = this.take(SPLICED_NUMBER);
    if (spliced) return this.splicedNumber(spliced, before);
    const number = this.take(NUMBER);
    return number ? { kind: 'number', value: Number(number) } : undefined;
  }

  private regex(): Term {
    const start = ++this.at;
    while (this.source[this.at] !== '/') {
      const character = this.source[this.at] ?? '\n';
      if (character === '\n') throw new AwkSyntaxError('a regular expression is never closed');
      if (character !== '[') this.at += character === '\\' ? 2 : 1;
      else if (!this.take(BRACKET)) throw new AwkError('a [ is never closed');
    }
    const source = this.source.slice(start, this.at++);
    if (source.includes(HOLE)) return { kind: 'splice', splice: { form: 'regex', pieces: this.fill(source) } };
    return { kind: 'regex', source };
  }

  private splicedNumber(text: string, before: string): Term {
    if (/[A-Za-z_]/.test(text)) throw new AwkError('a value of the shell is part of a name');
    const last = this.tokens.at(-1);
    const raised = /^\s*(\^|\*\*)/.test(this.source.slice(this.at, this.at + 40));
    const unsigned = endsOperand(last) || last?.text === '$' || /[-+]/.test(before) || raised;
    return { kind: 'splice', splice: { form: unsigned ? 'unsigned' : 'number', pieces: this.fill(text) } };
  }

  private fill(text: string): (string | Expression)[] {
    const pieces = text.split(HOLE).flatMap((part, at) => (at ? [...this.values.splice(0, 1), part] : [part]));
    return pieces.filter((piece) => piece !== '');
  }
}

export function tokenize(pieces: readonly (string | Expression)[]): Token[] {
  const source = pieces.map((piece) => (typeof piece === 'string' ? piece : HOLE)).join('');
  if (source.length > MAX_LENGTH) throw new AwkError(`it is longer than ${MAX_LENGTH} characters`);
  return new Lexer(
    source,
    pieces.filter((piece) => typeof piece !== 'string'),
  ).read();
}
