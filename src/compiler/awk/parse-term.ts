// Parses the expressions of awk, loosest operator first.
import type { Cursor } from './cursor';
import { type Arithmetic, AwkError, isTarget, type Target, type Term } from './tree';

const ASSIGNMENTS: Readonly<Record<string, Arithmetic | undefined>> = {
  '=': undefined,
  '+=': '+',
  '-=': '-',
  '*=': '*',
  '/=': '/',
  '%=': '%',
  '^=': '^',
};

/** In the arguments of `print`, a `>` or `|` outside brackets starts a redirection. */
export const parseTerm = (cursor: Cursor, printing = false): Term => new TermParser(cursor, printing).term();

export function parseList(cursor: Cursor, printing = false): Term[] {
  const items = [parseTerm(cursor, printing)];
  while (cursor.accept(',')) {
    cursor.skip('\n');
    items.push(parseTerm(cursor, printing));
  }
  return items;
}

/** What follows an opening bracket, with the closing one. */
export function parseEnclosed(cursor: Cursor, close: string): Term[] {
  const items = parseList(cursor);
  cursor.expect(close);
  return items;
}

class TermParser {
  constructor(
    private readonly cursor: Cursor,
    private readonly printing: boolean,
  ) {}

  term(): Term {
    return this.cursor.nested(() => {
      const test = this.logic('||');
      if (!this.cursor.accept('?')) return test;
      this.cursor.skip('\n');
      const yes = this.term();
      this.cursor.expect(':');
      this.cursor.skip('\n');
      return { kind: 'choice', test, yes, no: this.term() };
    });
  }

  private logic(operator: '&&' | '||'): Term {
    const operand = (): Term => (operator === '||' ? this.logic('&&') : this.membership());
    let left = operand();
    while (this.cursor.accept(operator)) {
      this.cursor.deepen();
      this.cursor.skip('\n');
      left = { kind: 'logic', operator, left, right: operand() };
    }
    return left;
  }

  private membership(): Term {
    let left = this.match();
    while (this.cursor.accept('in')) {
      this.cursor.deepen();
      left = { kind: 'in', keys: [left], array: this.cursor.name() };
    }
    return left;
  }

  private match(): Term {
    const left = this.comparison();
    const operator = this.cursor.accept('~', '!~');
    return operator ? { kind: 'match', negated: operator === '!~', left, right: this.comparison() } : left;
  }

  private comparison(): Term {
    const left = this.concatenation();
    if (!this.printing && this.cursor.sees('|'))
      throw new AwkError('getline reads from a command, which needs a shell');
    const operator =
      this.cursor.accept('<', '<=', '==', '!=', '>=') ?? (this.printing ? undefined : this.cursor.accept('>'));
    return operator ? { kind: 'compare', operator, left, right: this.concatenation() } : left;
  }

  private concatenation(): Term {
    const first = this.sum();
    const items = [first];
    while (!['symbol', 'end'].includes(this.cursor.peek().kind) || this.cursor.sees('$', '(', '!', '++', '--')) {
      items.push(this.sum());
    }
    return items.length > 1 ? { kind: 'concat', items } : first;
  }

  private sum(): Term {
    return this.chain(['+', '-'], () => this.chain(['*', '/', '%'], () => this.unary()));
  }

  private chain(operators: readonly Arithmetic[], operand: () => Term): Term {
    let left = operand();
    for (let operator = this.cursor.accept(...operators); operator; operator = this.cursor.accept(...operators)) {
      this.cursor.deepen();
      left = { kind: 'arithmetic', operator, left, right: operand() };
    }
    return left;
  }

  private unary(): Term {
    const operator = this.cursor.accept('!', '-', '+');
    if (operator) return { kind: 'unary', operator, operand: this.cursor.nested(() => this.unary()) };
    const left = this.update();
    if (!this.cursor.accept('^')) return left;
    return { kind: 'arithmetic', operator: '^', left, right: this.cursor.nested(() => this.unary()) };
  }

  /** An assignment binds to the target before it wherever that stands, as in `a && b = 1`. */
  private update(): Term {
    const target = this.primary();
    if (!isTarget(target)) return target;
    const step = this.cursor.accept('++', '--');
    if (step) return { kind: 'step', operator: step, prefix: false, target };
    const assignment = this.cursor.accept(...Object.keys(ASSIGNMENTS));
    if (!assignment) return target;
    this.cursor.skip('\n');
    return { kind: 'assign', operator: ASSIGNMENTS[assignment], target, value: this.term() };
  }

  private target(): Target {
    const term = this.cursor.nested(() => this.primary());
    if (!isTarget(term)) throw new AwkError('only a variable, an element or a field can be assigned');
    return term;
  }

  private primary(): Term {
    const { cursor } = this;
    const step = cursor.accept('++', '--');
    if (step) return { kind: 'step', operator: step, prefix: true, target: this.target() };
    if (cursor.accept('$')) {
      return {
        kind: 'field',
        index: cursor.nested(() => (cursor.sees('-', '+', '!') ? this.unary() : this.primary())),
      };
    }
    if (cursor.accept('(')) return this.group();
    if (cursor.accept('getline')) {
      const target = cursor.peek().kind === 'name' || cursor.sees('$') ? this.target() : undefined;
      return { kind: 'getline', target, file: cursor.accept('<') && cursor.nested(() => this.primary()) };
    }
    if (['symbol', 'end'].includes(cursor.peek().kind)) throw cursor.unexpected();
    const { kind, text: name, literal } = cursor.next();
    if (literal) return literal;
    if (kind === 'call' || kind === 'builtin') {
      if (name === 'length' && !cursor.sees('(')) return { kind, name, args: [] };
      cursor.expect('(');
      return { kind, name, args: cursor.accept(')') ? [] : parseEnclosed(cursor, ')') };
    }
    return cursor.accept('[')
      ? { kind: 'element', array: name, keys: parseEnclosed(cursor, ']') }
      : { kind: 'variable', name };
  }

  private group(): Term {
    const items = parseEnclosed(this.cursor, ')');
    if (items.length > 1 && this.cursor.accept('in')) return { kind: 'in', keys: items, array: this.cursor.name() };
    return { kind: 'group', items };
  }
}
