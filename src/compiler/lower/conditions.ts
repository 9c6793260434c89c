// Commands as conditions, which `set -e` leaves alone.
import { readsStatus } from '../analyse/status';
import { flatMap } from '../lists';
import type { Command, List } from '../parse/ast';
import { commandsOf, runsCommands } from '../parse/tree';
import * as ps from '../powershell/build';
import type { Expression, Statement } from '../powershell/tree';
import { lowerArithmeticTest } from './arithmetic';
import { lowerGuarded, lowerList } from './list';
import { branch, inBlock, type Scope } from './scope';
import { negate, STATUS, setStatus } from './shell';
import { simpleOutcome } from './simple-tests';
import { forWordsOf } from './substitutions';
import { lowerTest } from './tests';
import { isTracked } from './tracing';

/** A test that needs no command to run. */
export interface Outcome {
  readonly test: Expression;
  /** Whether evaluating it leaves the status, as a test that can fail with 2 does. */
  readonly setsStatus: boolean;
}

const TESTS: readonly Command['kind'][] = ['simple', 'test', 'arithmetic'];

/** Whether the command succeeds. With `live`, evaluating this leaves its status too. */
export function lowerCondition(command: Command, scope: Scope, live: boolean): Expression {
  const kept = (test: Expression): Expression => (live ? ps.call('Test-Condition', test) : test);
  if (command.kind === 'not') return kept(negate(lowerCondition(command.command, scope, false)));
  if (command.kind === 'chain') {
    const left = lowerCondition(command.left, scope, live || readsStatus(command.right, scope.unit.facts));
    return ps.binary(
      left,
      command.operator === '&&' ? '-and' : '-or',
      lowerCondition(command.right, branch(scope), live),
    );
  }
  const [only, ...rest] = command.kind === 'group' ? command.body : [];
  if (only?.kind === 'item' && rest.length === 0) return lowerCondition(only.command, scope, live);
  const outcome = TESTS.includes(command.kind) ? directOutcome(command, scope, live) : undefined;
  if (outcome) return outcome.setsStatus ? outcome.test : kept(outcome.test);
  return ps.call('Test-Success', ps.block(lowerGuarded(command, inBlock(scope), true)));
}

/** The commands between `if` and `then`. Comments among them are returned apart. */
export function lowerListCondition(
  list: List,
  scope: Scope,
  live: boolean,
): { test: Expression; comments: Statement[] } {
  const [only, ...rest] = commandsOf(list);
  if (!only || rest.length > 0)
    return { test: ps.call('Test-Success', ps.block(lowerList(list, inBlock(scope), true))), comments: [] };
  const texts = flatMap(list, (entry) =>
    entry.kind === 'comment' ? [entry.text] : entry.kind === 'item' && entry.remark !== undefined ? [entry.remark] : [],
  );
  return { test: lowerCondition(only, scope, live), comments: texts.map(ps.comment) };
}

/** A refused test is left to the ordinary path, which reports it. */
function directOutcome(command: Command, around: Scope, live: boolean): Outcome | undefined {
  const scope = runsCommands(command) ? forWordsOf(command, { ...around, tested: true }) : around;
  if ((isTracked(scope) && command.kind !== 'simple') || (live && scope.unit.mentions('PIPESTATUS'))) return undefined;
  return scope.unit.log.attempt(() => {
    if (command.kind === 'test') return lowerTest(command.test, scope, live);
    if (command.kind === 'simple') return simpleOutcome(command, scope);
    const [only, ...rest] = command.kind === 'arithmetic' ? command.expressions : [];
    return only && rest.length === 0 ? { test: lowerArithmeticTest(only, scope), setsStatus: false } : undefined;
  });
}

/** A test that stands as a command of its own, where `set -e` applies. */
export function asStatement({ test, setsStatus }: Outcome, live: boolean): Statement[] {
  if (setsStatus) return [ps.when(ps.not(test), [setStatus(STATUS)])];
  return [ps.when(ps.not(test), [setStatus(1)], live ? [setStatus(0)] : undefined)];
}
