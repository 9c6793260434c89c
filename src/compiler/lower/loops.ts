// `while`, `until`, `for` and `select`.
import { mentionsStatus, startsByReadingStatus } from '../analyse/status';
import type { Arithmetic, CommandOf, List } from '../parse/ast';
import { commandName, commandsOf, contains, runsCommands } from '../parse/tree';
import * as ps from '../powershell/build';
import type { Expression, Statement } from '../powershell/tree';
import { lowerEffects, lowerTruth } from './arithmetic';
import { lowerListCondition } from './conditions';
import { collectArguments, lowerArgument } from './fields';
import { lowerList } from './list';
import { branch, type Loop, type Scope, temporary } from './scope';
import { negate, setStatus, succeed } from './shell';
import { assignable, writeVariable } from './variables';

interface Entered {
  readonly inner: Scope;
  /** Read it after the body is lowered. */
  label(): string | undefined;
  /** The loop, with what makes its status that of its last command, or 0. */
  finish(loop: Statement): Statement[];
  /** Whether the body has to keep its status. */
  readonly bodyLive: boolean;
}

/** @param headLooksBack whether what runs between two turns reads the status. */
function enter(body: List, scope: Scope, live: boolean, headLooksBack = false): Entered {
  const { facts } = scope.unit;
  const seen = live && !endsWell(body, scope);
  const looksBack = startsByReadingStatus(body, facts);
  const loop: Loop = {
    label: scope.loops.length ? `loop${scope.loops.length + 1}` : 'loop',
    labelled: false,
    live: seen,
    looksBack: looksBack || headLooksBack,
  };
  return {
    inner: { ...branch(scope), loops: [...scope.loops, loop], nearest: loop },
    bodyLive: seen || loop.looksBack,
    label: () => (loop.labelled ? loop.label : undefined),
    finish: (statement) => [...succeed(seen && !looksBack), statement, ...succeed(live && !seen)],
  };
}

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
  const body = [...comments, ...lowerList(command.body, loop.inner, loop.bodyLive)];
  const goesOn = command.until ? negate(test) : test;
  const keeps =
    loop.inner.nearest?.live &&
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
  const statements = loop.finish({ kind: 'while', label: loop.label(), ...parts });
  return looksBack && statements[0]?.kind === 'command' ? statements.slice(1) : statements;
}

export function lowerFor(command: CommandOf<'for'>, scope: Scope, live: boolean): Statement[] {
  const { name, words } = command;
  const { integer, shape } = scope.unit.traits(name);
  const args = words.map((word) => lowerArgument(word, scope));
  const [only] = args;
  const listed = only && args.length === 1 ? only.value : collectArguments(args);
  const items = integer ? ps.cast('long[]', listed.kind === 'cast' ? listed.operand : listed) : listed;
  const loop = enter(command.body, scope, live);
  if (command.menu) return lowerSelect(command, items, loop, scope);
  const direct = shape === 'scalar' ? assignable(name, scope, command) : undefined;
  const variable = direct ?? ps.variable(temporary(scope, 'each'));
  const store = direct ? [] : [writeVariable(name, variable, loop.inner, command)];
  loop.inner.assigned.set(name, shape === 'scalar');
  const body = [...store, ...lowerList(command.body, loop.inner, loop.bodyLive)];
  return loop.finish({ kind: 'foreach', label: loop.label(), variable, items, body });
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
  const looksBack = [command.test, command.step].some((part) => part && mentionsStatus(part, scope.unit.facts));
  const loop = enter(command.body, scope, live, looksBack);
  const test = command.test && lowerTruth(command.test, loop.inner);
  const step = effects(command.step, branch(loop.inner));
  const body = lowerList(command.body, loop.inner, loop.bodyLive);
  return loop.finish({ kind: 'for', label: loop.label(), start, test, step, body });
}
