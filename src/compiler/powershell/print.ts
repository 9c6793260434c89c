import { INDENT, indented, LEAD, lastLineWidth, roomAt } from './layout';
import { printExpression, printPipeline } from './print-expression';
import { bareName, escapeComment, spellVariable } from './quote';
import type { Branch, Statement } from './tree';

export interface Printed {
  readonly lines: string[];
  /** For each line, the source line that it was made from. */
  readonly sourceLines: (number | null)[];
  /** Every command that is called by name. */
  readonly commands: ReadonlySet<string>;
  /** Every variable that is read, written or splatted. */
  readonly variables: ReadonlySet<string>;
}

/** What expressions need from the printer of statements. */
export interface Printer {
  readonly commands: Set<string>;
  readonly variables: Set<string>;
  /** How many characters fit on a line here. */
  readonly room: number;
  /** The statements between `open` and `close`, on one line when they are short. */
  enclose(open: string, body: readonly Statement[], close: string): string;
  /** Code that a person wrote, as it is. The commands and variables that it names are noted. */
  written(code: string): string;
}

/** Like `INDENT` a mark in the printed text: it stands around the number of a line's origin. */
const ORIGIN = '\u0002';

export function print(statements: readonly Statement[], indent: string): Printed {
  const printer = new StatementPrinter();
  const lines: string[] = [];
  const sourceLines: (number | null)[] = [];
  const origins: (number | null)[] = [];
  for (const line of statements.length ? printer.lines(statements).split('\n') : []) {
    let depth = 0;
    while (line[depth] === INDENT) depth++;
    const start = line[depth] === ORIGIN ? line.indexOf(ORIGIN, depth + 1) + 1 : depth;
    const origin = start > depth ? line.slice(depth + 1, start - 1) : '';
    origins[depth] = origin ? Number(origin) : (origins[depth] ?? origins[depth - 1] ?? null);
    origins.length = depth + 1;
    lines.push(line.length > start ? indent.repeat(depth) + line.slice(start) : '');
    sourceLines.push(origins[depth] ?? null);
  }
  return { lines, sourceLines, commands: printer.commands, variables: printer.variables };
}

const from = (line: number | undefined): string => (line === undefined ? '' : `${ORIGIN}${line}${ORIGIN}`);
const labelled = (label: string | undefined): string => (label ? `:${bareName(label)} ` : '');
const endsLine = (statement: Statement): boolean =>
  statement.remark !== undefined || ['comment', 'blank', 'verbatim', 'written'].includes(statement.kind);

class StatementPrinter implements Printer {
  readonly commands = new Set<string>();
  readonly variables = new Set<string>();
  /** The source line of the statement being printed. */
  private line: number | undefined;
  private depth = 0;

  get room(): number {
    return roomAt(this.depth);
  }

  lines(body: readonly Statement[]): string {
    return this.join(body, this.each(body));
  }

  enclose(open: string, body: readonly Statement[], close: string, room = this.room - LEAD): string {
    const pad = close === '}' ? ' ' : '';
    if (body.length === 0) return open + pad + close;
    const codes = this.each(body);
    const short = codes.join('; ');
    const together = body.every((item) => (item.line ?? this.line) === this.line && !endsLine(item));
    if (together && !short.includes('\n') && (short.length <= room || (!pad && body.length === 1))) {
      return open + pad + short + pad + close;
    }
    return `${open}\n${indented(this.join(body, codes))}\n${close}`;
  }

  written(code: string): string {
    for (const name of code.match(/\b[A-Z]\w*-[A-Z]\w*/g) ?? []) this.commands.add(name);
    for (const name of code.match(/(?<=[$@])\w+/g) ?? []) this.variables.add(name);
    return code;
  }

  private join(body: readonly Statement[], codes: readonly string[]): string {
    const lines = body.map(({ line, remark }, at) => {
      return from(line ?? this.line) + codes[at] + (remark === undefined ? '' : ` #${escapeComment(remark)}`);
    });
    return lines.join('\n');
  }

  private each(body: readonly Statement[]): string[] {
    return body.map((statement) => this.at(statement.line, () => this.statement(statement)));
  }

  private at(line: number | undefined, produce: () => string): string {
    const outer = this.line;
    this.line = line ?? outer;
    const code = produce();
    this.line = outer;
    return code;
  }

  private braces(body: readonly Statement[], room = this.room - LEAD): string {
    this.depth++;
    const code = this.enclose('{', body, '}', room);
    this.depth--;
    return code;
  }

  private statement(node: Statement): string {
    switch (node.kind) {
      case 'if':
        return this.conditional(node.branches, node.otherwise);
      case 'while':
        return `${labelled(node.label)}while (${printPipeline(node.test, this)}) ${this.braces(node.body)}`;
      case 'do':
        return `${labelled(node.label)}do ${this.braces(node.body)} while (${printPipeline(node.test, this)})`;
      case 'for': {
        const head = [node.start, node.test, node.step].map((part) => (part ? printPipeline(part, this) : ''));
        return `${labelled(node.label)}for (${head.join('; ')}) ${this.braces(node.body)}`;
      }
      case 'foreach': {
        const head = `${printExpression(node.variable, this)} in ${printPipeline(node.items, this)}`;
        return `${labelled(node.label)}foreach (${head}) ${this.braces(node.body)}`;
      }
      case 'switch':
        return this.switch(node);
      case 'function': {
        const parameters = node.parameters?.map((name) => spellVariable(name, undefined, false)).join(', ');
        const name = (node.scope ? `${node.scope}:` : '') + bareName(node.name);
        return `function ${name}${parameters ? `(${parameters})` : ''} ${this.braces(node.body)}`;
      }
      case 'try': {
        const handler = node.catch ? ` catch ${this.braces(node.catch)}` : '';
        return `try ${this.braces(node.body)}${handler}${node.finally ? ` finally ${this.braces(node.finally)}` : ''}`;
      }
      case 'return':
        return node.value ? `return ${printPipeline(node.value, this)}` : 'return';
      case 'break':
      case 'continue':
        return node.label ? `${node.kind} ${bareName(node.label)}` : node.kind;
      case 'comment':
        return `#${escapeComment(node.text)}`;
      case 'blank':
        return '';
      case 'verbatim':
        return this.written(node.code);
      case 'choice':
        return this.conditional([{ test: node.test, body: [node.yes] }], [node.no]);
      default:
        return printPipeline(node, this);
    }
  }

  private conditional(branches: readonly Branch[], otherwise: readonly Statement[] | undefined): string {
    const clauses = branches.map(({ test, body, comments = [], line }, at) =>
      this.at(line, () => {
        const notes = comments.map((text): Statement => ({ kind: 'comment', text }));
        const head = `${at ? 'elseif' : 'if'} (${printPipeline(test, this)}) `;
        return head + this.braces([...notes, ...body], this.room - lastLineWidth(head));
      }),
    );
    if (otherwise) clauses.push(`else ${this.braces(otherwise)}`);
    const crowded = clauses.length > 2 || clauses.join(' ').length > this.room;
    const oneEach = crowded && clauses.every((clause) => !clause.includes('\n'));
    return clauses.join(oneEach ? '\n' : ' ');
  }

  private switch(node: Statement & { kind: 'switch' }): string {
    this.depth++;
    const arms = node.branches.flatMap(({ test, body, comments = [], line }) => [
      ...comments.map((text) => `#${escapeComment(text)}`),
      from(line) + this.at(line, () => `${printExpression(test, this, 'argument')} ${this.braces(body)}`),
    ]);
    const { otherwise } = node;
    const line = otherwise?.[0]?.line;
    if (otherwise) arms.push(from(line) + this.at(line, () => `default ${this.braces(otherwise)}`));
    this.depth--;
    const flags = node.flags.map((flag) => `-${flag} `).join('');
    return `switch ${flags}(${printPipeline(node.subject, this)}) {\n${indented(arms.join('\n'))}\n}`;
  }
}
