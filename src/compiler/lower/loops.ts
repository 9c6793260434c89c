// `while`, `until`, `for` and `select`.
import { mentionsStatus, startsByReadingStatus } from '../analyse/status';
import type { Arithmetic, CommandOf, List, Node } from '../parse/ast';
import { commandName, commandsOf, contains, runsCommands } from '../parse/tree';
import * as ps from '../powershell/build';
import type { Expression, Statement } from '../powershell/tree';
import { lowerEffects, lowerTruth } from './arithmetic';
import { takeSignals } from './busy-loops';
import { lowerListCondition } from './conditions';
import { yieldingLines } from './echo-loops';
import { collectArguments, lowerArgument } from './fields';
import { lowerList } from './list';
import { branch, type Loop, type Scope, temporary } from './scope';
import { negate, STATUS, setStatus, succeed } from './shell';
import { assignable, writeVariable } from './variables';

type LoopStatement = Statement & { readonly kind: 'while' | 'for' | 'foreach' };

/**
 * How a loop that never turns gets the status 0: `before` it, from its `head`, or, where the first turn has to see an
 * earlier status, from a variable that keeps the loop's own `apart`.
 */
type Zero = 'before' | 'head' | 'apart';

interface Entered {
  readonly inner: Scope;
  /** Read it after the body is lowered. */
  label(): string | undefined;
  /** The loop, with what makes its status that of its last command, or 0. */
  finish(loop: LoopStatement, zero: Zero): Statement[];
  /** Whether the loop's status can be seen, and be other than 0. */
  readonly seen: boolean;
  /** Whether the body has to keep its status. */
  readonly bodyLive: boolean;
}

/** @param looksBack whether a turn reads the status that the one before it left. */
function enter(body: List, scope: Scope, live: boolean, looksBack: boolean): Entered {
  const seen = live && !endsWell(body, scope);
  const label = scope.loops.length ? `loop${scope.loops.length + 1}` : 'loop';
  const loop: Loop = { label, labelled: false, live: seen, looksBack };
  return {
    inner: { ...branch(scope), loops: [...scope.loops, loop], nearest: loop },
    seen,
    bodyLive: seen || looksBack,
    label: () => (loop.labelled ? loop.label : undefined),
    finish(statement, zero) {
      if (!seen || zero !== 'apart') {
        const whole = scope.loops.length > 0 ? statement : yieldingLines(statement);
        return [...succeed(seen && zero === 'before'), whole, ...succeed(live && !seen)];
      }
      const kept = ps.variable(temporary(scope, `${label}Status`));
      const reset = ps.assign(kept, ps.number(0));
      return [
        reset,
        { ...statement, body: [reset, ...statement.body, ps.assign(kept, STATUS)] },
        ps.assign(STATUS, kept),
      ];
    },
  };
}

const touchesStatus = (node: Node | undefined, { unit }: Scope): boolean =>
  node !== undefined && (runsCommands(node) || mentionsStatus(node, unit.facts));

/** Whether the list's last command always succeeds. */
function endsWell(list: List, scope: Scope): boolean {
  const last = commandsOf(list).at(-1);
  if (last?.kind === 'if')
    return last.clauses.every((clause) => endsWell(clause.body, scope)) && endsWell(last.otherwise ?? [], scope);
  if (last?.kind === 'case') return last.arms.every((arm) => endsWell(arm.body, scope));
  if (last?.kind !== 'simple' || last.redirects.length > 0) return last === undefined;
  if (last.words.length === 0) return !runsCommands(last);
  const name = commandName(last) ?? '';
  return /^(?:echo|:|true|break|continue|exit|return)$/.test(name) && !scope.unit.facts.functions.has(name);
}

export function lowerWhile(command: CommandOf<'while'>, scope: Scope, live: boolean): Statement[] {
  const { facts } = scope.unit;
  const looksBack = startsByReadingStatus(command.test, facts);
  const loop = enter(command.body, scope, live, looksBack);
  const { test, comments } = lowerListCondition(command.test, loop.inner, startsByReadingStatus(command.body, facts));
  const body = [
    ...comments,
    ...takeSignals([command.test, command.body], scope),
    ...lowerList(command.body, loop.inner, loop.bodyLive),
  ];
  const goesOn = command.until ? negate(test) : test;
  const keeps =
    loop.seen &&
    !looksBack &&
    test !== ps.TRUE &&
    !(test.kind === 'binary' && /^-(?:eq|ne|[lg][te])$/.test(test.operator));
  const kept = keeps ? ps.call('Test-Loop', ps.block([goesOn])) : goesOn;
  // To PowerShell a loop's condition is outside the loop, so one with a break in it moves into the body.
  const jumps = command.test.some((item) =>
    contains(item, (node) => node.kind === 'simple' && /^(?:break|continue)$/.test(commandName(node) ?? '')),
  );
  const parts = jumps
    ? { test: ps.TRUE, body: [ps.when(negate(kept), [{ kind: 'break' }]), ...body] }
    : { test: kept, body };
  return loop.finish({ kind: 'while', label: loop.label(), ...parts }, looksBack ? 'apart' : 'before');
}

export function lowerFor(command: CommandOf<'for'>, scope: Scope, live: boolean): Statement[] {
  const { name, words } = command;
  const { integer, shape } = scope.unit.traits(name);
  const args = words.map((word) => lowerArgument(word, scope));
  const [only] = args;
  const listed = only && args.length === 1 ? only.value : collectArguments(args);
  const looksBack = startsByReadingStatus(command.body, scope.unit.facts);
  const loop = enter(command.body, scope, live, looksBack);
  if (command.menu) return lowerSelect(command, listed, loop, scope);
  const zero = looksBack ? 'apart' : words.some((word) => touchesStatus(word, scope)) ? 'head' : 'before';
  const all = loop.seen && zero === 'head' ? ps.collect([listed, setStatus(0)]) : listed;
  const items = integer ? ps.cast('long[]', all.kind === 'cast' ? all.operand : all) : all;
  const direct = shape === 'scalar' ? assignable(name, scope, command) : undefined;
  const variable = direct ?? ps.variable(temporary(scope, 'each'));
  const store = direct ? [] : [writeVariable(name, variable, loop.inner, command)];
  loop.inner.assigned.set(name, shape === 'scalar');
  const body = [...store, ...lowerList(command.body, loop.inner, loop.bodyLive)];
  return loop.finish({ kind: 'foreach', label: loop.label(), variable, items, body }, zero);
}

function lowerSelect(command: CommandOf<'for'>, items: Expression, loop: Entered, scope: Scope): Statement[] {
  const menu = ps.variable(temporary(scope, `menu${scope.loops.length || ''}`));
  scope.unit.variableName(command.name);
  const body = lowerList(command.body, loop.inner, true);
  const test = ps.call('Read-Selection', command.name, menu);
  return [
    ps.assign(menu, ps.table([['Items', ps.collect([items])]])),
    { kind: 'while', label: loop.label(), test, body },
    ps.when(ps.member(menu, 'Ended'), [setStatus(1)], [setStatus(0)]),
  ];
}

export function lowerCount(command: CommandOf<'count'>, scope: Scope, live: boolean): Statement[] {
  const effects = (node: Arithmetic | undefined, where: Scope): Expression | undefined => {
    const statements = node ? lowerEffects(node, where) : [];
    const [only] = statements;
    if (statements.length > 1) return ps.subexpression(statements);
    return only?.kind === 'assign' || only?.kind === 'step' || only?.kind === 'command' ? only : undefined;
  };
  const start = effects(command.start, scope);
  const looksBack =
    startsByReadingStatus(command.body, scope.unit.facts) ||
    [command.test, command.step].some((part) => touchesStatus(part, scope));
  const loop = enter(command.body, scope, live, looksBack);
  const test = command.test && lowerTruth(command.test, loop.inner);
  const step = effects(command.step, branch(loop.inner));
  const body = [...takeSignals([command.body], scope), ...lowerList(command.body, loop.inner, loop.bodyLive)];
  return loop.finish(
    { kind: 'for', label: loop.label(), start, test, step, body },
    looksBack || touchesStatus(command.start, scope) ? 'apart' : 'before',
  );
}
