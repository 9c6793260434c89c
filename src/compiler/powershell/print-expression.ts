import { firstLineWidth, indented, LEAD, lastLineWidth, wrap } from './layout';
import type { Printer } from './print';
import { printTemplate, printText } from './print-text';
import { bareName, quoteText, spellVariable } from './quote';
import type { BinaryOperator, Command, CommandArgument, Expression } from './tree';

/** How tightly a form binds, loosest first. */
const LEVELS = [
  'pipeline',
  'logical',
  'bitwise',
  'comparison',
  'additive',
  'multiplicative',
  'format',
  'range',
  'comma',
  'unary',
  'argument',
] as const;
type Level = (typeof LEVELS)[number];

const OPERATOR_LEVELS: Partial<Record<BinaryOperator, Level>> = {
  '-and': 'logical',
  '-or': 'logical',
  '-xor': 'logical',
  '-band': 'bitwise',
  '-bor': 'bitwise',
  '-bxor': 'bitwise',
  '+': 'additive',
  '-': 'additive',
  '*': 'multiplicative',
  '/': 'multiplicative',
  '%': 'multiplicative',
  '-f': 'format',
  '..': 'range',
};

function levelOf(node: Expression): Level {
  switch (node.kind) {
    case 'command':
    case 'assign':
      return 'pipeline';
    case 'binary':
      return OPERATOR_LEVELS[node.operator] ?? 'comparison';
    case 'list':
      return node.items.length ? 'comma' : 'argument';
    case 'unary':
    case 'cast':
    case 'step':
      return 'unary';
    case 'number':
      return node.value < 0 ? 'unary' : 'argument';
    default:
      return 'argument';
  }
}

/** An expression where a whole pipeline may stand. */
export const printPipeline = (node: Expression, printer: Printer): string => printExpression(node, printer, 'pipeline');

/** An expression, in parentheses when it binds more loosely than `least`. */
export function printExpression(node: Expression, printer: Printer, least: Level = 'logical'): string {
  const code = spell(node, printer);
  return least !== 'pipeline' && LEVELS.indexOf(levelOf(node)) < LEVELS.indexOf(least) ? `(${code})` : code;
}

function spell(node: Expression, printer: Printer): string {
  const sub = (child: Expression, least: Level): string => printExpression(child, printer, least);
  switch (node.kind) {
    case 'text':
      return printText(node.value, printer);
    case 'template':
      return printTemplate(node.parts, printer);
    case 'number':
      return spellNumber(node.value);
    case 'variable':
      printer.variables.add(node.name);
      return spellVariable(node.name, node.scope, false);
    case 'type':
      return `[${bareName(node.name)}]`;
    case 'cast':
      return `[${bareName(node.type)}]${sub(node.operand, 'argument')}`;
    case 'unary':
      return `${node.operator}${node.operator === '-' ? '' : ' '}${sub(node.operand, 'argument')}`;
    case 'step':
      return node.prefix
        ? node.operator + sub(node.operand, 'argument')
        : sub(node.operand, 'argument') + node.operator;
    case 'binary': {
      const level = levelOf(node);
      const tighter = LEVELS[LEVELS.indexOf(level) + 1] ?? level;
      // PowerShell gives -and and -or one rank, which readers do not expect.
      const mixed = level === 'logical' && node.left.kind === 'binary' && node.left.operator !== node.operator;
      const operator = node.operator === '..' ? '..' : ` ${node.operator} `;
      const [left, right] = [sub(node.left, mixed ? tighter : level), sub(node.right, tighter)];
      const full = level === 'logical' && lastLineWidth(left) + operator.length + firstLineWidth(right) > printer.room;
      return full ? `${left}${operator.trimEnd()}\n${indented(right)}` : left + operator + right;
    }
    case 'member': {
      const target = node.target.kind === 'number' ? `(${spell(node.target, printer)})` : sub(node.target, 'argument');
      const args = node.args?.map((arg) => sub(arg, arg.kind === 'list' || holdsList(arg) ? 'argument' : 'logical'));
      return `${target}${node.target.kind === 'type' ? '::' : '.'}${bareName(node.name)}${args ? `(${args.join(', ')})` : ''}`;
    }
    case 'index':
      return `${sub(node.target, 'argument')}[${sub(node.index, 'logical')}]`;
    case 'list':
      return list(
        node.items.map((item) => sub(item, 'unary')),
        printer,
      );
    case 'collect':
      return printer.enclose('@(', node.items, ')');
    case 'subexpression':
      return printer.enclose('$(', node.body, ')');
    case 'table':
      return table(
        node.entries.map(([key, value]) => `${tableKey(key)} = ${assignedValue(value, printer)}`),
        printer,
      );
    case 'block': {
      const parameters = node.parameters?.map((name) => spellVariable(name, undefined, false)).join(', ');
      return printer.enclose(parameters ? `{ param(${parameters})` : '{', node.body, '}');
    }
    case 'choice':
      return `$(${assignedValue(node, printer)})`;
    case 'assign':
      return `${sub(node.target, 'comma')} ${node.operator} ${assignedValue(node.value, printer)}`;
    case 'command':
      return command(node, printer);
    case 'written':
      return printer.written(node.code);
  }
}

/** Whether a comma stands in an expression outside any parentheses, where a method call would split it. */
function holdsList(node: Expression): boolean {
  return node.kind === 'list' || (node.kind === 'binary' && (holdsList(node.left) || holdsList(node.right)));
}

function spellNumber(value: number | bigint): string {
  if (value === -(2n ** 63n)) return '[long]::MinValue';
  if (typeof value === 'bigint') return `${value}L`;
  if (Number.isFinite(value)) return String(value);
  return Number.isNaN(value) ? '([double]::NaN)' : `([double]::${value > 0 ? 'Positive' : 'Negative'}Infinity)`;
}

/** A value on the right of `=`, where `if` needs no `$( )`. */
function assignedValue(node: Expression, printer: Printer): string {
  if (node.kind !== 'choice') return printPipeline(node, printer);
  const [yes, no] = [assignedValue(node.yes, printer), assignedValue(node.no, printer)];
  const rest = node.no.kind === 'choice' ? no : ` { ${no} }`;
  const first = `if (${printPipeline(node.test, printer)}) { ${yes} }`;
  const full = lastLineWidth(first) + firstLineWidth(rest) > printer.room - LEAD;
  return full ? `${first}\n${indented(`else${rest}`)}` : `${first} else${rest}`;
}

function list(items: readonly string[], { room }: Printer): string {
  if (items.length < 2) return items.length ? `, ${items[0]}` : '@()';
  return wrap(items, ', ', ',', room);
}

const tableKey = (key: string): string => (/^[A-Za-z_]\w*$/.test(key) ? key : quoteText(key));

function table(entries: readonly string[], { room }: Printer): string {
  const short = entries.join('; ');
  if (short.length <= room && !short.includes('\n')) return entries.length ? `@{ ${short} }` : '@{}';
  return `@{\n${indented(entries.join('\n'))}\n}`;
}

function command(node: Command, printer: Printer): string {
  const args = node.args.map((arg) => argument(arg, printer));
  if (typeof node.name !== 'string') {
    return wrap(
      [`${node.dotted ? '.' : '&'} ${printExpression(node.name, printer, 'argument')}`, ...args],
      ' ',
      ' `',
      printer.room,
    );
  }
  printer.commands.add(node.name);
  const name = (node.dotted ? '. ' : '') + bareName(node.name);
  if (args.length < 2) return args.length ? `${name} ${args[0]}` : name;
  const short = `${name} ${args.join(' ')}`;
  if (short.length <= printer.room && !node.breaks?.length && !short.includes('\n')) return short;
  const lines: string[][] = [[`${name} ${args[0]}`]];
  for (let at = 1; at < args.length; at++) {
    const [code = '', line = []] = [args[at], lines.at(-1)];
    if (node.breaks?.includes(at)) lines.push([code]);
    else if (isFlag(node.args[at - 1]) && !isFlag(node.args[at]) && code.length < printer.room / 2)
      line.push(`${line.pop()} ${code}`);
    else line.push(code);
  }
  const [head = '', ...continued] = lines.map((line) => wrap(line, ' ', ' `', printer.room));
  return head + continued.map((code) => ` \`\n${indented(code)}`).join('');
}

/** A program's flag, which stays on one line with the value after it. */
const isFlag = (node: CommandArgument | undefined): boolean => node?.kind === 'text' && /^--?[\w-]+$/.test(node.value);

function argument(node: CommandArgument, printer: Printer): string {
  if (node.kind === 'splat') {
    printer.variables.add(node.name);
    return `@${bareName(node.name)}`;
  }
  if (node.kind === 'parameter')
    return `-${bareName(node.name)}${node.value ? ` ${argument(node.value, printer)}` : ''}`;
  if (node.kind === 'list' && node.items.length > 1)
    return list(
      node.items.map((item) => single(item, printer)),
      printer,
    );
  return single(node, printer);
}

/** Among a command's arguments, only what starts with a variable, a quote or a bracket of its own is an expression. */
function single(node: Expression, printer: Printer): string {
  const code = printExpression(node, printer, 'argument');
  const access = node.kind === 'member' || node.kind === 'index';
  return code.startsWith('[') || (access && !/^[$(]/.test(code)) ? `(${code})` : code;
}
