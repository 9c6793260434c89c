// Bash expands the redirections of a program, or of a subshell, after it has forked.
import { findCommand } from '../commands/registry';
import { BUILTINS } from '../commands/system/lookup';
import type { Command, Node, Redirect, Simple } from '../parse/ast';
import { commandName, commandsOf, contains, isArithmeticStore, literalText } from '../parse/tree';
import { mayBeFunction } from './dispatch';
import { lowerRedirects } from './redirects';
import { branch, type Scope } from './scope';
import { mayStop } from './shell';

/** Whether bash certainly starts a process for the command. Where files are shared, a name may be another's function. */
export function isProgram(command: Simple, scope: Scope): boolean {
  const name = command.redirects.length > 0 ? commandName(command) : undefined;
  if (name === undefined || BUILTINS.includes(name) || mayBeFunction(name, scope)) return false;
  return !scope.unit.facts.shared || name.includes('/') || findCommand(name) !== undefined;
}

export function lastCommand(command: Command): Command {
  if (command.kind === 'chain') return lastCommand(command.right);
  const last = command.kind === 'group' || command.kind === 'subshell' ? commandsOf(command.body).at(-1) : undefined;
  return last ? lastCommand(last) : command;
}

const assigns = (node: Node): boolean => isArithmeticStore(node) || (node.kind === 'default' && node.operator === '=');

/** Whether expanding the redirections assigns a variable or can end the shell, which only the child must notice. */
export function needsChild(redirects: readonly Redirect[], scope: Scope): boolean {
  if (redirects.every(({ target }) => literalText(target) !== undefined)) return false;
  if (redirects.some(({ descriptor }) => descriptor.startsWith('{'))) return false;
  // Lowering nested commands to ask about them would take exponential time.
  const plain = redirects.filter(
    (redirect) => !contains(redirect, (node) => node.kind === 'redirect' && node !== redirect),
  );
  if (plain.some((redirect) => contains(redirect, assigns))) return true;
  // Outside any condition, set -e ends the shell with its child.
  if (scope.unit.facts.options.has('errexit') && !scope.inBlock && !scope.function) return false;
  return scope.unit.log.quietly(() => mayStop(lowerRedirects(plain, branch(scope)), scope));
}
