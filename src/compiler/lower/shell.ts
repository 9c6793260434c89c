// The runtime's state and status, as the script's body spells them.
import { mayEndShell } from '../link/link';
import * as ps from '../powershell/build';
import { directCalls } from '../powershell/rewrite';
import type { Command, Expression, Statement } from '../powershell/tree';
import type { Scope } from './scope';

export const state = (name: string): Expression => ps.member(ps.variable('Sh'), name);

export const STATUS = state('Status');

/** The positional parameters. */
export const ARGUMENTS = ps.variable('argv');

/** Sets the status as a command does: under `set -e` a failure ends the shell. */
export const setStatus = (status: number | Expression): Expression =>
  ps.call('Set-Status', typeof status === 'number' ? ps.number(status) : status);

/** What a command that always succeeds adds, where its status can be seen. */
export const succeed = (live: boolean): Statement[] => (live ? [setStatus(0)] : []);

/** A value that may be null or a number, as a string. */
export const asText = (value: Expression): Expression => ps.template([value]);

export const isCallTo = <Name extends string>(
  node: Statement | undefined,
  name: Name,
): node is Command & { readonly name: Name } => node?.kind === 'command' && node.name === name;

/** The opposite of a condition. */
export function negate(test: Expression): Expression {
  if (isCallTo(test, 'Test-Success')) return { ...test, name: 'Test-Failure' };
  return isCallTo(test, 'Test-Failure') ? { ...test, name: 'Test-Success' } : ps.not(test);
}

/** A message about the script itself, as bash would write it. */
export const complain = (message: string, status = 1): Statement =>
  ps.call('Write-Failure', ps.template([state('Name'), `: ${message}`]), ...(status === 1 ? [] : [ps.number(status)]));

/** The last statement inside any redirections and temporary assignments. */
export function innermost(statement: Statement | undefined): Statement | undefined {
  const last =
    isCallTo(statement, 'Use-Redirect') || isCallTo(statement, 'Use-Environment') ? statement.args.at(-1) : undefined;
  return last?.kind === 'block' ? innermost(last.body.at(-1)) : statement;
}

/** These end the shell only under `failglob`. */
const GLOBBING = ['Split-Word', 'Expand-Word', 'Expand-Glob'];

/** Whether evaluating the values can end the shell. Where bash evaluates them in a subshell, only that ends. */
export function mayStop(values: readonly Expression[], { unit }: Scope): boolean {
  const harmless = unit.facts.options.has('failglob') ? [] : GLOBBING;
  return [...directCalls(values)].some((name) => !harmless.includes(name) && mayEndShell(name));
}
