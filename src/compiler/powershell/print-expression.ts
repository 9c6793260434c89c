import { INDENT, type Printer } from './print';
import { bareName, escapeText, quoteText, spellVariable } from './quote';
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
const LINE_WIDTH = 110;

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
  return LEVELS.indexOf(levelOf(node)) < LEVELS.indexOf(least) ? `(${code})` : code;
}

function spell(node: Expression, printer: Printer): string {
  const sub = (child: Expression, least: Level): string => printExpression(child, printer, least);
  switch (node.kind) {
    case 'text':
      return quoteText(node.value);
    case 'template':
      return template(node.parts, printer);
    case 'number':
      return spellNumber(node.value);
    case 'variable':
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
      return sub(node.left, mixed ? tighter : level) + operator + sub(node.right, tighter);
    }
    case 'member': {
      const target = node.target.kind === 'number' ? `(${spell(node.target, printer)})` : sub(node.target, 'argument');
      const args = node.args?.map((arg) => sub(arg, arg.kind === 'list' || holdsList(arg) ? 'argument' : 'logical'));
      return `${target}${node.target.kind === 'type' ? '::' : '.'}${bareName(node.name)}${args ? `(${args.join(', ')})` : ''}`;
    }
    case 'index':
      return `${sub(node.target, 'argument')}[${sub(node.index, 'logical')}]`;
    case 'list':
      return list(node.items.map((item) => sub(item, 'unary')));
    case 'collect':
      return printer.enclose('@(', node.items, ')');
    case 'subexpression':
      return printer.enclose('$(', node.body, ')');
    case 'table':
      return table(node.entries.map(([key, value]) => `${tableKey(key)} = ${assignedValue(value, printer)}`));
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
  return `if (${printPipeline(node.test, printer)}) { ${yes} } else${rest}`;
}

function template(parts: readonly (string | Expression)[], printer: Printer): string {
  const pieces = parts.map((part, at) => {
    if (typeof part === 'string') return escapeText(part);
    if (part.kind === 'variable') {
      const next = parts[at + 1];
      return spellVariable(part.name, part.scope, typeof next === 'string' && /^[\w:?]/.test(next));
    }
    const code = printPipeline(part, printer);
    return part.kind === 'choice' || part.kind === 'subexpression' ? code : embed(part, code);
  });
  // PowerShell finds the end of $( ) in a string by counting parentheses, quoted or not, and folds doubled quotes.
  const fragile = (piece: string, at: number): boolean => typeof parts[at] !== 'string' && !survivesInString(piece);
  if (!pieces.some(fragile)) return `"${pieces.join('')}"`;
  const operands = parts.map((part) =>
    typeof part === 'string' ? quoteText(part) : printExpression(part, printer, 'unary'),
  );
  return `(${typeof parts[0] === 'string' ? '' : "'' + "}${operands.join(' + ')})`;
}

/** An assignment or a step has a value only inside parentheses. */
const embed = (node: Expression, code: string): string =>
  node.kind === 'assign' || node.kind === 'step' ? `$((${code}))` : `$(${code})`;

function survivesInString(code: string): boolean {
  if (!code.startsWith('$(')) return true;
  if (/""|`"|\n/.test(code)) return false;
  let depth = 0;
  for (let at = 1; at < code.length; at++) {
    if (code[at] === '(') depth++;
    else if (code[at] === ')' && --depth === 0) return at === code.length - 1;
  }
  return false;
}

function list(items: readonly string[]): string {
  if (items.length < 2) return items.length ? `, ${items[0]}` : '@()';
  return wrap(items, ', ', ',');
}

const tableKey = (key: string): string => (/^[A-Za-z_]\w*$/.test(key) ? key : quoteText(key));

function table(entries: readonly string[]): string {
  const short = entries.join('; ');
  if (short.length <= LINE_WIDTH && !short.includes('\n')) return entries.length ? `@{ ${short} }` : '@{}';
  return `@{\n${INDENT}${entries.join('\n').replaceAll('\n', `\n${INDENT}`)}\n}`;
}

function command(node: Command, printer: Printer): string {
  const args = node.args.map((arg) => argument(arg, printer));
  if (typeof node.name !== 'string') {
    return wrap([`${node.dotted ? '.' : '&'} ${printExpression(node.name, printer, 'argument')}`, ...args], ' ', ' `');
  }
  printer.commands.add(node.name);
  const [first, ...rest] = args;
  const name = (node.dotted ? '. ' : '') + bareName(node.name);
  return first === undefined ? name : wrap([`${name} ${first}`, ...rest], ' ', ' `');
}

function argument(node: CommandArgument, printer: Printer): string {
  if (node.kind === 'splat') return `@${bareName(node.name)}`;
  if (node.kind === 'parameter')
    return `-${bareName(node.name)}${node.value ? ` ${argument(node.value, printer)}` : ''}`;
  if (node.kind === 'list' && node.items.length > 1) return list(node.items.map((item) => single(item, printer)));
  return single(node, printer);
}

/** Among a command's arguments, only what starts with a variable, a quote or a bracket of its own is an expression. */
function single(node: Expression, printer: Printer): string {
  const code = printExpression(node, printer, 'argument');
  const access = node.kind === 'member' || node.kind === 'index';
  return code.startsWith('[') || (access && !/^[$(]/.test(code)) ? `(${code})` : code;
}

/** Joins the items, and continues on an indented line where one would grow too long. */
function wrap(items: readonly string[], separator: string, continuation: string): string {
  let code = '';
  let width = 0;
  for (const item of items) {
    const end = item.indexOf('\n');
    const full = code !== '' && width + (end < 0 ? item.length : end) > LINE_WIDTH;
    code += full ? `${continuation}\n${INDENT}${item.replaceAll('\n', `\n${INDENT}`)}` : code ? separator + item : item;
    width = end < 0 ? (full ? 0 : width) + item.length + separator.length : item.length - item.lastIndexOf('\n');
  }
  return code;
}
