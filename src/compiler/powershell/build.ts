// Short constructors for the tree. Import as `* as ps`.
import type {
  Assignment,
  BinaryOperator,
  Command,
  CommandArgument,
  Expression,
  Statement,
  UnaryOperator,
} from './tree';

export const text = (value: string): Expression => ({ kind: 'text', value });
export const number = (value: number | bigint): Expression => ({ kind: 'number', value });
export const variable = (name: string): Expression => ({ kind: 'variable', name });
export const type = (name: string): Expression => ({ kind: 'type', name });
export const cast = (name: string, operand: Expression): Expression => ({ kind: 'cast', type: name, operand });
export const index = (target: Expression, at: Expression): Expression => ({ kind: 'index', target, index: at });
export const member = (target: Expression, name: string): Expression => ({ kind: 'member', target, name });
export const list = (items: readonly Expression[]): Expression => ({ kind: 'list', items });
export const collect = (items: readonly Statement[]): Expression => ({ kind: 'collect', items });
export const block = (body: readonly Statement[]): Expression => ({ kind: 'block', body });
export const subexpression = (body: readonly Statement[]): Expression => ({ kind: 'subexpression', body });
export const comment = (content: string): Statement => ({ kind: 'comment', text: content });
export const splat = (name: string): CommandArgument => ({ kind: 'splat', name });

export const NULL = variable('null');
export const TRUE = variable('true');
export const FALSE = variable('false');

export function unary(operator: UnaryOperator, operand: Expression): Expression {
  return { kind: 'unary', operator, operand };
}

export function binary(left: Expression, operator: BinaryOperator, right: Expression): Expression {
  return { kind: 'binary', operator, left, right };
}

export function method(target: Expression, name: string, ...args: Expression[]): Expression {
  return { kind: 'member', target, name, args };
}

export function choice(test: Expression, yes: Expression, no: Expression): Expression {
  return { kind: 'choice', test, yes, no };
}

export function table(entries: readonly (readonly [string, Expression])[]): Expression {
  return { kind: 'table', entries };
}

export function assign(target: Expression, value: Expression, operator: Assignment['operator'] = '='): Assignment {
  return { kind: 'assign', target, operator, value };
}

/** A call. A plain string among the arguments is quoted text. */
export function call(name: string, ...args: (CommandArgument | string)[]): Command {
  return { kind: 'command', name, args: args.map((arg) => (typeof arg === 'string' ? text(arg) : arg)) };
}

export function parameter(name: string, value?: Expression): CommandArgument {
  return { kind: 'parameter', name, value };
}

export function when(test: Expression, body: readonly Statement[], otherwise?: readonly Statement[]): Statement {
  return { kind: 'if', branches: [{ test, body }], otherwise };
}

/** The parts as one string: plain text when nothing in it is left for run time. */
export function template(parts: readonly (string | Expression)[]): Expression {
  const merged: (string | Expression)[] = [];
  const add = (part: string | Expression): void => {
    const last = merged.length ? merged[merged.length - 1] : undefined;
    if (typeof part !== 'string') {
      if (part.kind === 'text') add(part.value);
      else if (part.kind === 'template') part.parts.forEach(add);
      else merged.push(part);
    } else if (typeof last === 'string') merged[merged.length - 1] = last + part;
    else if (part !== '') merged.push(part);
  };
  parts.forEach(add);
  const first = merged[0] ?? '';
  return merged.length <= 1 && typeof first === 'string' ? text(first) : { kind: 'template', parts: merged };
}

/** What a value contributes to a template. */
export function templateParts(part: string | Expression): readonly (string | Expression)[] {
  if (typeof part === 'string') return [part];
  if (part.kind === 'text') return [part.value];
  return part.kind === 'template' ? part.parts : [part];
}

const OPPOSITES: readonly (readonly [BinaryOperator, BinaryOperator])[] = [
  ['-eq', '-ne'],
  ['-ceq', '-cne'],
  ['-lt', '-ge'],
  ['-gt', '-le'],
  ['-cin', '-cnotin'],
  ['-cmatch', '-cnotmatch'],
  ['-clike', '-cnotlike'],
];

/** The opposite of a condition whose operands are single values. */
export function not(test: Expression): Expression {
  if (test === TRUE) return FALSE;
  if (test === FALSE) return TRUE;
  if (test.kind === 'unary' && test.operator === '-not') return test.operand;
  if (test.kind === 'binary') {
    const pair = OPPOSITES.find((operators) => operators.includes(test.operator));
    if (pair) return { ...test, operator: pair[0] === test.operator ? pair[1] : pair[0] };
  }
  return unary('-not', test);
}
