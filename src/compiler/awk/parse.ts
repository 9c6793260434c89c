// Parses the rules, functions and statements of an awk program.
import type { Expression } from '../powershell/tree';
import { Cursor } from './cursor';
import { tokenize } from './lexer';
import { parseEnclosed, parseList, parseTerm } from './parse-term';
import { type Action, AwkError, type Block, type Program, type Rule, type Term, type UserFunction } from './tree';

/** A value of the shell that stands alone is a piece of program, not a number. */
function rejectCode(term: Term): Term {
  const [first] = term.kind === 'concat' ? term.items : [term];
  if (first?.kind === 'splice' && first.splice.form === 'number') {
    throw new AwkError('a part of it exists only at run time; pass values with -v');
  }
  return term;
}

class Parser {
  constructor(private readonly cursor: Cursor) {}

  program(): Program {
    const { cursor } = this;
    const [begin, rules, end]: [Rule[], Rule[], Rule[]] = [[], [], []];
    const functions: UserFunction[] = [];
    for (cursor.skip('\n', ';'); cursor.peek().kind !== 'end'; cursor.skip('\n', ';')) {
      const comments = cursor.comments();
      if (cursor.accept('function', 'func')) functions.push({ ...this.function(), comments });
      else if (cursor.accept('BEGIN')) begin.push({ body: this.block(), comments });
      else if (cursor.accept('END')) end.push({ body: this.block(), comments });
      else rules.push({ ...this.rule(), comments });
    }
    return { functions, begin, rules, end };
  }

  private function(): Omit<UserFunction, 'comments'> {
    const { cursor } = this;
    const name = cursor.peek().kind === 'call' ? cursor.next().text : cursor.name();
    const parameters: string[] = [];
    cursor.expect('(');
    while (!cursor.accept(')')) {
      if (parameters.length) cursor.expect(',');
      cursor.skip('\n');
      parameters.push(cursor.name());
    }
    if (new Set(parameters).size < parameters.length) throw new AwkError(`${name} has two parameters of one name`);
    cursor.skip('\n');
    return { name, parameters, body: this.block() };
  }

  private rule(): Omit<Rule, 'comments'> {
    const { cursor } = this;
    if (cursor.sees('{')) return { body: this.block() };
    const [pattern, until, extra] = parseList(cursor).map(rejectCode);
    if (extra) throw new AwkError('a range has more than two patterns');
    if (cursor.sees('{')) return { pattern, until, body: this.block() };
    if (!this.atEnd()) throw cursor.unexpected();
    return { pattern, until, body: [{ kind: 'print', args: [] }] };
  }

  private atEnd(): boolean {
    return this.cursor.sees(';', '\n', '}') || this.cursor.peek().kind === 'end';
  }

  private block(): Block {
    const { cursor } = this;
    const body: Action[] = [];
    cursor.expect('{');
    for (;;) {
      cursor.skip('\n', ';');
      body.push(...cursor.comments());
      if (cursor.accept('}')) return body;
      body.push(this.statement());
    }
  }

  /** What a condition or a loop governs. */
  private body(): Block {
    this.cursor.skip('\n');
    if (this.cursor.accept(';')) return [];
    const statement = this.statement();
    return statement.kind === 'block' ? statement.body : [statement];
  }

  private condition(): Term {
    this.cursor.expect('(');
    const test = parseTerm(this.cursor);
    this.cursor.expect(')');
    return test;
  }

  private statement(): Action {
    const { cursor } = this;
    return cursor.nested((): Action => {
      if (cursor.sees('{')) return { kind: 'block', body: this.block() };
      if (cursor.accept('if')) return this.if();
      if (cursor.accept('while')) return { kind: 'while', test: this.condition(), body: this.body() };
      if (cursor.accept('for')) return this.for();
      const simple = this.simple();
      if (!this.atEnd()) throw cursor.unexpected();
      return simple;
    });
  }

  private if(): Action {
    const { cursor } = this;
    const branches: { test: Term; body: Block }[] = [];
    do {
      branches.push({ test: this.condition(), body: this.body() });
      cursor.skip('\n', ';');
      if (!cursor.accept('else')) return { kind: 'if', branches };
      cursor.skip('\n');
    } while (cursor.accept('if'));
    return { kind: 'if', branches, otherwise: this.body() };
  }

  private for(): Action {
    const { cursor } = this;
    cursor.expect('(');
    if (cursor.peek(1).text === 'in' && cursor.peek(3).text === ')') {
      const variable = cursor.name();
      cursor.expect('in');
      const array = cursor.name();
      cursor.expect(')');
      return { kind: 'each', variable, array, body: this.body() };
    }
    const [start, test, step] = [';', ';', ')'].map((end) => {
      cursor.skip('\n');
      const term = cursor.sees(end) ? undefined : parseTerm(cursor);
      cursor.expect(end);
      return term;
    });
    return { kind: 'for', start, test, step, body: this.body() };
  }

  private simple(): Action {
    const { cursor } = this;
    const jump = cursor.accept('break', 'continue', 'next', 'nextfile');
    if (jump) return { kind: jump };
    const ending = cursor.accept('exit', 'return');
    if (ending) return { kind: ending, value: this.atEnd() ? undefined : parseTerm(cursor) };
    const printing = cursor.accept('print', 'printf');
    if (printing) return this.print(printing);
    if (cursor.accept('delete')) {
      return { kind: 'delete', array: cursor.name(), keys: cursor.accept('[') && parseEnclosed(cursor, ']') };
    }
    if (!cursor.accept('do')) return { kind: 'term', term: rejectCode(parseTerm(cursor)) };
    const body = this.body();
    cursor.skip('\n', ';');
    cursor.expect('while');
    return { kind: 'do', body, test: this.condition() };
  }

  private print(kind: 'print' | 'printf'): Action {
    const { cursor } = this;
    const listed = this.atEnd() || cursor.sees('>', '>>', '|') ? [] : parseList(cursor, true);
    const [first] = listed;
    const args = listed.length === 1 && first?.kind === 'group' ? first.items : listed;
    const operator = cursor.accept('>', '>>', '|');
    return { kind, args, to: operator && { operator, target: parseTerm(cursor, true) } };
  }
}

/** Parses a program made of known text and run-time strings. */
export const parseAwk = (pieces: readonly (string | Expression)[]): Program =>
  new Parser(new Cursor(tokenize(pieces))).program();
