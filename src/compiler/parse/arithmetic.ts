// Arithmetic is read from a word, because bash expands the text before it parses it.
import { LIMITS } from '../limits';
import type { Arithmetic, ArithmeticOperator, Part, Reference, Subscript, Word } from './ast';
import { nested, ScriptError, type Source } from './source';
import { IDENTIFIER, mergeLiterals, outline, wordOf } from './tree';

const PRECEDENCE: readonly (readonly ArithmeticOperator[])[] = [
  ['||'],
  ['&&'],
  ['|'],
  ['^'],
  ['&'],
  ['==', '!='],
  ['<', '<=', '>', '>='],
  ['<<', '>>'],
  ['+', '-'],
  ['*', '/', '%'],
  ['**'],
];
// In the outline of a word, NUL stands for an expansion.
const OPERATOR = /\s*(<<=|>>=|\*\*|<<|>>|&&|\|\||[-+*/%&^|<>=!]=|[-+*/%&^|<>=!~?:,()])/y;
const OPERAND = /\s*([\w\0][\w#@\0]*)/y;
const STEP = /\s*(\+\+|--)/y;
const DIGITS = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ@_';

/** No `Error`, whose stack trace is slow to take: most keys of associative arrays are malformed arithmetic. */
class Malformed {}

export function readArithmetic(word: Word, source: Source): Arithmetic {
  const parts = word.parts.map((part) =>
    part.kind === 'literal' ? { ...part, text: part.text.replaceAll('"', '') } : part,
  );
  const text = wordOf(parts, word);
  try {
    return { kind: 'formula', text, parsed: new ArithmeticReader(text, source).whole() };
  } catch (error) {
    if (error instanceof Malformed) return { kind: 'formula', text };
    throw error;
  }
}

export const readSubscript = (key: Word, source: Source): Subscript => ({
  kind: 'subscript',
  key,
  index: readArithmetic(key, source),
});

/** A word that names a variable or an element, as the operand of `unset` or `-v` does. */
export function readReference(word: Word, source: Source): Reference | undefined {
  if (!/^[A-Za-z_]\w*(?:\[.+\])?$/s.test(outline(word))) return undefined;
  // Bash expands the subscript of such a word once more.
  const again = (part: Part): readonly Part[] =>
    part.kind === 'literal' ? source.readText(part.text, word).parts : [part];
  const formula = readArithmetic(wordOf(word.parts.flatMap(again), word), source);
  return formula.kind === 'formula' && formula.parsed?.kind === 'reference' ? formula.parsed : undefined;
}

function constant(text: string): bigint {
  const [, radix, digits = ''] = /^(?:(\d+)#|0[xX])?(.*)$/.exec(text) ?? [];
  const base = radix ? Number(radix) : /^0x/i.test(text) ? 16 : text.startsWith('0') ? 8 : 10;
  if (base < 2 || base > 64 || radix?.startsWith('0') || (radix && !digits)) throw new Malformed();
  let value = 0n;
  for (const character of base <= 36 ? digits.toLowerCase() : digits) {
    const digit = DIGITS.indexOf(character);
    if (digit < 0 || digit >= base) throw new Malformed();
    value = BigInt.asIntN(64, value * BigInt(base) + BigInt(digit));
  }
  return value;
}

class ArithmeticReader {
  private readonly text: string;
  private at = 0;
  private operands = 0;
  private next: { start: number; token?: string; end: number } = { start: -1, end: 0 };

  constructor(
    private readonly word: Word,
    private readonly source: Source,
  ) {
    this.text = outline(word);
  }

  whole(): Arithmetic {
    const expression: Arithmetic = this.text.trim() ? this.sequence() : { kind: 'integer', value: 0n };
    if (this.text.slice(this.at).trim()) throw new Malformed();
    return expression;
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const token = pattern.exec(this.text)?.[1];
    if (token === undefined) return undefined;
    this.at = pattern.lastIndex;
    return token;
  }

  /** Each level of precedence asks about the same operator, so that is read once. */
  private accept<Token extends string>(...tokens: readonly Token[]): Token | undefined {
    if (this.next.start !== this.at) {
      OPERATOR.lastIndex = this.at;
      this.next = { start: this.at, token: OPERATOR.exec(this.text)?.[1], end: OPERATOR.lastIndex };
    }
    const token = this.next.token as Token;
    if (!tokens.includes(token)) return undefined;
    this.at = this.next.end;
    return token;
  }

  private inner(read: () => Arithmetic): Arithmetic {
    return nested(this.source, this.word, read);
  }

  private sequence(): Arithmetic {
    let left = this.assignment();
    while (this.accept(',')) left = { kind: 'binary', operator: ',', left, right: this.assignment() };
    return left;
  }

  private assignment(): Arithmetic {
    const target = this.ternary();
    const sign = this.accept('=', '+=', '-=', '*=', '/=', '%=', '&=', '^=', '|=', '<<=', '>>=');
    if (!sign) return target;
    if (target.kind !== 'reference') throw new Malformed();
    const right = this.inner(() => this.assignment());
    const operator = sign.slice(0, -1) as ArithmeticOperator | '';
    return { kind: 'store', target, value: operator ? { kind: 'binary', operator, left: target, right } : right };
  }

  private ternary(): Arithmetic {
    const test = this.binary(0);
    if (!this.accept('?')) return test;
    const yes = this.inner(() => this.sequence());
    if (!this.accept(':')) throw new Malformed();
    return { kind: 'ternary', test, yes, no: this.inner(() => this.ternary()) };
  }

  private binary(level: number): Arithmetic {
    const operators = PRECEDENCE[level];
    if (!operators) return this.unary();
    let left = this.binary(level + 1);
    for (let operator = this.accept(...operators); operator; operator = this.accept(...operators)) {
      left = { kind: 'binary', operator, left, right: this.binary(operator === '**' ? level : level + 1) };
    }
    return left;
  }

  private unary(): Arithmetic {
    if (++this.operands > LIMITS.chain) {
      throw new ScriptError(
        'limit-exceeded',
        `An arithmetic expression has more than ${LIMITS.chain} operands.`,
        this.word,
      );
    }
    const step = this.take(/\s*(\+\+|--)(?=\s*[A-Za-z_\0])/y) as '++' | '--' | undefined;
    if (step) {
      const target = this.operand();
      if (target.kind !== 'reference') throw new Malformed();
      return { kind: 'step', target, operator: step, prefix: true };
    }
    const operator = this.accept('-', '+', '!', '~');
    if (operator) return { kind: 'unary', operator, operand: this.inner(() => this.unary()) };
    if (this.accept('(')) {
      const group = this.inner(() => this.sequence());
      if (!this.accept(')')) throw new Malformed();
      return group.kind === 'reference' ? { kind: 'unary', operator: '+', operand: group } : group;
    }
    const target = this.operand();
    const after = target.kind === 'reference' && (this.take(STEP) as '++' | '--' | undefined);
    return after && target.kind === 'reference' ? { kind: 'step', target, operator: after, prefix: false } : target;
  }

  private operand(): Arithmetic {
    const token = this.take(OPERAND);
    if (token === undefined) throw new Malformed();
    if (token.includes('\0')) return { kind: 'spelt', word: this.slice(this.at - token.length, this.at) };
    if (!IDENTIFIER.test(token)) return { kind: 'integer', value: constant(token) };
    const { pos, end } = this.word;
    return { kind: 'reference', name: token, subscript: this.subscript(), pos, end };
  }

  private subscript(): Subscript | undefined {
    if (this.text[this.at] !== '[') return undefined;
    const start = this.at + 1;
    for (let depth = 0; this.at < this.text.length; this.at++) {
      if (this.text[this.at] === '[') depth++;
      else if (this.text[this.at] === ']' && --depth === 0) {
        const quote = this.text[start] === "'" && this.text[this.at - 1] === "'" ? 1 : 0;
        const key = this.slice(start + quote, this.at++ - quote);
        return nested(this.source, this.word, () => readSubscript(key, this.source));
      }
    }
    throw new Malformed();
  }

  /** The parts that a stretch of the outline stands for. */
  private slice(from: number, to: number): Word {
    let offset = 0;
    const parts = this.word.parts.flatMap((part): Part[] => {
      const start = offset;
      offset += part.kind === 'literal' ? part.text.length : 1;
      if (offset <= from || start >= to) return [];
      return [
        part.kind === 'literal' ? { ...part, text: part.text.slice(Math.max(from - start, 0), to - start) } : part,
      ];
    });
    return wordOf(mergeLiterals(parts), this.word);
  }
}
