// The default options and handlers. A default handler asks the compiler, through the handler call that is under way.
import { COMMANDS } from '../compiler/commands/registry';
import { BUILTINS } from '../compiler/commands/system/lookup';
import type { DefaultHandlers, Node, Nodes, NodeType, Options } from './types';

export const defaultSymbol: unique symbol = Symbol.for('shtopw.default');

export const defaultOptions: Options = { shebang: '#!/usr/bin/env pwsh', EOL: '\n', indent: '    ', mode: 'posix' };

export interface Delegate {
  node(node: Node): string[];
  /** Without a look at the command table. */
  command(node: Nodes['Command']): string[];
  /** Without a look at the variable table. */
  variable(node: Nodes['ParameterExpansion']): string;
}

const underWay: Delegate[] = [];

export function delegatingTo<Result>(delegate: Delegate, run: () => Result): Result {
  underWay.push(delegate);
  try {
    return run();
  } finally {
    underWay.pop();
  }
}

function delegate(node: Node | undefined): Delegate {
  const current = underWay.at(-1);
  if (!current) throw new TypeError('A default handler can be called only from a handler that shtopw is running.');
  if (typeof node?.type !== 'string') throw new TypeError(`A default handler takes a node, and got ${String(node)}.`);
  return current;
}

const forNode = (node: Node): string[] => delegate(node).node(node);
const forCommand = (node: Nodes['Command']): string[] => delegate(node).command(node);
const forVariable = (node: Nodes['ParameterExpansion']): string => delegate(node).variable(node);

export const isDefault = (handler: unknown): boolean =>
  handler === forNode || handler === forCommand || handler === forVariable;

export const NODE_TYPES: readonly NodeType[] = [
  'Script',
  'CompoundList',
  'Command',
  'Pipeline',
  'LogicalExpression',
  'Subshell',
  'Function',
  'If',
  'While',
  'Until',
  'For',
  'Case',
  'CaseItem',
  'Word',
  'AssignmentWord',
  'Redirect',
  'ParameterExpansion',
  'CommandExpansion',
  'ArithmeticExpansion',
];

function table<Key extends string, Entry>(names: readonly Key[], entry: Entry): Record<Key | symbol, Entry> {
  return Object.fromEntries([...names, defaultSymbol].map((name) => [name, entry])) as Record<Key | symbol, Entry>;
}

export const defaultHandlers: DefaultHandlers = {
  node: table(NODE_TYPES, forNode),
  command: table([...BUILTINS, ...COMMANDS.flatMap(({ names }) => names)], forCommand),
  variable: table([...'@*#?$!-0123456789'], forVariable),
};
