// What scripts that look at their own execution need: `set -x`, `$LINENO` in a trap, the call stack.
import type { Argument } from '../commands/command';
import type { Command } from '../parse/ast';
import * as ps from '../powershell/build';
import type { Statement } from '../powershell/tree';
import type { Scope } from './scope';
import { state } from './shell';
import type { Unit } from './unit';

const tracksLine = (unit: Unit): boolean => unit.facts.readInTraps.has('LINENO') || unit.mentions('BASH_LINENO');

/** Whether every function has to run inside `Use-Frame`. */
export const needsFrames = (unit: Unit): boolean => unit.facts.traps.has('ERR') || unit.facts.readsCallStack;

/** Whether `set -x` may be on. A function can be called after it, wherever it stands. */
export const isTraced = ({ unit, function: within }: Scope): boolean =>
  unit.traced || (within !== undefined && unit.facts.options.has('xtrace'));

/** Whether even a test has to run as a command. */
export const isTracked = (scope: Scope): boolean => isTraced(scope) || scope.unit.facts.readNames.has('_');

export function trackPosition(command: Command, scope: Scope): Statement[] {
  const { unit } = scope;
  const evaluated = command.kind === 'test' || command.kind === 'arithmetic';
  const trace =
    evaluated && isTraced(scope)
      ? [ps.call('Write-Trace', ps.parameter('Text', ps.text(unit.log.textOf(command))))]
      : [];
  if (
    scope.inTrap ||
    !(evaluated || command.kind === 'simple' || command.kind === 'pipeline' || command.kind === 'subshell')
  )
    return trace;
  const started = (command.kind === 'pipeline' && command.stages.findLast(({ kind }) => kind === 'simple')) || command;
  return [
    ...(tracksLine(unit) ? [ps.call('Set-Position', ps.number(unit.log.lineOf(command.pos)))] : []),
    ...(unit.mentions('BASH_COMMAND')
      ? [ps.call('Set-Position', ps.parameter('Command', ps.text(unit.log.textOf(started))))]
      : []),
    ...trace,
  ];
}

/** The trace of a command that is no program: those trace themselves. */
export const traceWords = (words: readonly Argument[], scope: Scope): Statement[] =>
  isTraced(scope) ? [ps.call('Write-Trace', ...words.map((word) => word.value))] : [];

/** `$_` */
export function keepLastWord(words: readonly Argument[], scope: Scope): Statement[] {
  if (!scope.unit.facts.readNames.has('_')) return [];
  return [
    ps.assign(
      state('LastWord'),
      ps.index(ps.collect([ps.text(''), ...words.map((word) => word.value)]), ps.number(-1)),
    ),
  ];
}
