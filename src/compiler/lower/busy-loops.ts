// A signal is taken when a command sets its status. A loop of inline code has to look for one itself.
import type { Command, List } from '../parse/ast';
import { commandName, commandsOf, contains } from '../parse/tree';
import * as ps from '../powershell/build';
import type { Statement } from '../powershell/tree';
import type { Scope } from './scope';
import { state } from './shell';

const INLINE = /^(?:\[|test|:|true|false|let|echo|printf|local|declare|export|unset|break|continue|return|exit)$/;

/** What each turn of a loop with these lists starts with. */
export function takeSignals(lists: readonly List[], { unit: { facts } }: Scope): Statement[] {
  const trapped = [...facts.traps].some((name) => !/^(?:EXIT|0|ERR)$/.test(name));
  if (!trapped && !facts.calledNames.has('kill')) return [];
  const runsOut = (command: Command): boolean =>
    contains(command, (node) => node.kind === 'simple' && commandName(node) === 'shift');
  const setsStatus = (command: Command): boolean => {
    if (command.kind === 'chain') return setsStatus(command.left);
    if (command.kind === 'pipeline') return command.stages.some(setsStatus);
    if (command.kind !== 'simple' || command.words.length === 0) return false;
    const name = commandName(command) ?? '';
    return !INLINE.test(name) && !facts.functions.has(name);
  };
  if (lists.flatMap(commandsOf).some((command) => setsStatus(command) || runsOut(command))) return [];
  return [ps.when(ps.member(state('Receiver'), 'Signal'), [ps.call('Receive-Signal')])];
}
