// What the body of a subshell needs around it, since that runs in the same process and the same function.
import type { Write } from '../analyse/facts';
import { invocation, readDeclaration } from '../analyse/invocation';
import type { Command, List, Node } from '../parse/ast';
import { commandsOf, forEachChild, literalText } from '../parse/tree';
import * as ps from '../powershell/build';
import type { Statement } from '../powershell/tree';
import { lowerList } from './list';
import type { Scope } from './scope';

/** The names that commands declare local, outside the functions that they define. Undefined is a name in a value. */
function declaredLocals(nodes: readonly Node[]): (string | undefined)[] {
  const names: (string | undefined)[] = [];
  const visit = (node: Node): void => {
    const { name = '', args = [] } = node.kind === 'simple' ? invocation(node) : {};
    for (const operand of /^(?:local|declare|typeset)$/.test(name) ? readDeclaration(name, args).operands : [])
      names.push(operand.kind === 'assignment' ? operand.name : literalText(operand));
    if (node.kind !== 'function') forEachChild(node, visit);
  };
  nodes.forEach(visit);
  return names;
}

/** Whether the variable is changed in a way that would reach a local left over from `commands`. */
function isChangedOutside(name: string, commands: readonly Command[], { unit, function: own }: Scope): boolean {
  const { writes = [], localIn, unset = false } = unit.facts.variables.get(name) ?? {};
  const isOutside = ({ within, pos }: Write): boolean =>
    within === own?.name
      ? !commands.some((command) => command.pos <= pos && pos < command.end)
      : within !== undefined && !localIn?.has(within);
  return unset || writes.some((write) => !write.local && isOutside(write));
}

/** A local that a subshell declares would outlive it, and catch a later assignment. A scope of its own ends it. */
export function lowerIsolated(commands: readonly Command[], scope: Scope, lower: () => Statement[]): Statement[] {
  const { assignsAnything, library } = scope.unit.facts;
  const mayCatch = (name: string | undefined): boolean =>
    name === undefined ||
    (!scope.locals.has(name) && (assignsAnything || library || isChangedOutside(name, commands, scope)));
  const isolated = scope.function && declaredLocals(commands).some(mayCatch);
  return isolated ? [{ kind: 'command', name: ps.block(lower()), args: [] }] : lower();
}

/** The commands of a subshell that runs in the thread that starts it. */
export const lowerSubshellBody = (body: List, scope: Scope): Statement[] =>
  lowerIsolated(commandsOf(body), scope, () => lowerList(body, scope, true));
