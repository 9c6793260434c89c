// Bash runs a trap after a simple command, but inside a compound one. The runtime assumes the first.
import type { Command, Redirect } from '../parse/ast';
import { commandName } from '../parse/tree';
import * as ps from '../powershell/build';
import type { Statement } from '../powershell/tree';
import type { Scope } from './scope';
import { state } from './shell';
import { needsFrames } from './tracing';
import type { Unit } from './unit';

/** Whether the script has an `ERR` trap that subshells inherit. */
export const trapsInSubshells = ({ unit: { facts } }: Scope): boolean =>
  facts.traps.has('ERR') && facts.options.has('errtrace');

const isCompound = (command: Command): boolean => command.kind !== 'simple' || commandName(command) === 'eval';

/** A function with a frame tells the runtime itself. */
const callsUnframed = (command: Command, unit: Unit): boolean =>
  command.kind === 'simple' && unit.facts.functions.has(commandName(command) ?? '') && !needsFrames(unit);

/** What a job or a stage of a pipeline starts with. */
export const startOfJob = (command: Command, scope: Scope): Statement[] =>
  isCompound(command) && trapsInSubshells(scope) ? [ps.call('Start-Compound')] : [];

/** What the subshell starts with that stands for a program's own process. The trap runs after it. */
export const startOfChild = (scope: Scope): Statement[] =>
  trapsInSubshells(scope) ? [ps.assign(state('Muted'), ps.TRUE)] : [];

/** What a command starts with under its redirections. */
export function startOfRedirected(command: Command, redirects: readonly Redirect[], { unit }: Scope): Statement[] {
  const interrupts = [...unit.facts.traps].some((name) => name !== 'EXIT' && name !== '0');
  const isSeen = interrupts && redirects.some(({ operator }) => operator.includes('>'));
  const runsInside = command.kind !== 'subshell' && (isCompound(command) || callsUnframed(command, unit));
  return isSeen && runsInside ? [ps.call('Start-Compound')] : [];
}
