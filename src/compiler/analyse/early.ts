import type { List, Node } from '../parse/ast';
import { commandName, commandsOf, contains } from '../parse/tree';
import type { Facts } from './facts';

/** The variables that the top level assigns before it can have called a function. */
export function assignedEarly(list: List, { functions }: Facts): Set<string> {
  const names = new Set<string>();
  const calls = (node: Node): boolean => {
    const name = node.kind === 'simple' && node.words.length > 0 ? (commandName(node) ?? 'eval') : '';
    return functions.has(name) || /^(?:eval|source|\.|trap|return)$/.test(name);
  };
  for (const command of commandsOf(list)) {
    if (command.kind === 'function') continue;
    if (contains(command, calls)) break;
    if (command.kind !== 'simple') continue;
    const declared = /^(?:export|readonly|declare)$/.test(commandName(command) ?? '') ? command.words : [];
    for (const node of command.words.length ? declared : command.assignments) {
      if (node.kind === 'assignment' && !node.subscript && !node.append && node.value.kind === 'word')
        names.add(node.name);
    }
  }
  return names;
}
