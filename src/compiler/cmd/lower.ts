// Commands, and the stop that stands in for one without a translation.
import { Refusal } from '../findings/refusal';
import * as ps from '../powershell/build';
import type { BinaryOperator, Expression, Statement } from '../powershell/tree';
import type { Command, If, Operator } from './ast';
import { lowerSimple } from './commands';
import { lowerFor } from './loops';
import { BY_HAND, FAILED, type Jumps, type Line, type Scope, type Unit } from './scope';
import { lowerText, lowerToken } from './text';

const ORDERS: Readonly<Record<string, BinaryOperator>> = {
  equ: '-eq',
  neq: '-ne',
  lss: '-lt',
  leq: '-le',
  gtr: '-gt',
  geq: '-ge',
};

/** A line of the top level, after the values that cmd would have expanded before running it. */
export function lowerLine(command: Command, unit: Unit, jumps: Jumps): Statement[] {
  const line: Line = { ran: [], saved: new Map() };
  const body = lowerCommand(command, { unit, line, jumps, loops: new Map() });
  const saved = [...line.saved].map(([name, { value }]) => ps.assign(ps.variable(name), value));
  return [...saved.map((statement) => ({ ...statement, line: unit.log.lineOf(command.pos) })), ...body];
}

export function lowerCommand(command: Command, scope: Scope): Statement[] {
  const { log } = scope.unit;
  const line = log.lineOf(command.pos);
  const mark = log.mark();
  try {
    return lower(command, scope).map((statement) => ({ line, ...statement }));
  } catch (error) {
    // The command of a for /f has no text of its own, so the loop is refused.
    if (!(error instanceof Refusal) || command.pos === command.end) throw error;
    log.rewind(mark);
    log.add(error.code, error.message, command, BY_HAND, command);
    const [first = '', ...rest] = log.textOf(command).split('\n');
    return [
      ...original(command, scope),
      { ...ps.call('Stop-Untranslated', rest.length ? `${first} ...` : first), line },
    ];
  }
}

function original(command: Command, { unit: { log } }: Scope): Statement[] {
  const line = log.lineOf(command.pos);
  return log
    .textOf(command)
    .split('\n')
    .map((text, at) => ({ ...ps.comment(` cmd: ${text}`), line: line + at }));
}

function lower(command: Command, scope: Scope): Statement[] {
  switch (command.kind) {
    case 'simple': {
      const statements = lowerSimple(command, scope);
      scope.line.ran.push(command);
      return statements;
    }
    case 'block':
      return command.body.flatMap((item) => lowerCommand(item, scope));
    case 'chain':
      return lowerChain(command.operator, command.items, scope);
    case 'redirected': {
      const words = command.redirects.flatMap(({ operator, target }) => [
        operator,
        ...(target ? [lowerText(target, scope)] : []),
      ]);
      return [ps.call('Use-CmdRedirect', ...words, ps.block(lowerCommand(command.body, scope)))];
    }
    case 'if':
      return [lowerIf(command, scope)];
    case 'for':
      return lowerFor(command, scope);
    case 'comment':
      return [ps.comment(command.text.replace(/^(?=\S)/, ' '))];
    case 'label':
      return [ps.comment(` :${command.name}`)];
    case 'blank':
      return [{ kind: 'blank' }];
    case 'replaced':
      return [...original(command, scope), ...command.code.map((code): Statement => ({ kind: 'verbatim', code }))];
    case 'broken':
      throw new Refusal(
        'unsupported-syntax',
        `cmd would reject this line, unless a variable completes it: ${command.message}.`,
      );
  }
}

function lowerChain(operator: Operator, items: readonly Command[], scope: Scope): Statement[] {
  if (operator === '|') return [ps.call('Invoke-CmdPipe', ...items.map((item) => ps.block(lowerStage(item, scope))))];
  return items.flatMap((item, at) => {
    const lowered = lowerCommand(item, scope);
    if (operator === '&') return lowered;
    // An if or a for that runs no command has succeeded.
    const body = lowered[0]?.kind === 'command' ? lowered : [ps.assign(FAILED, ps.number(0)), ...lowered];
    if (at === 0) return body;
    return [ps.when(ps.call(operator === '&&' ? 'Test-Succeeded' : 'Test-Failed'), body)];
  });
}

/** The script's own cmd expands `!NAME!` in a simple command, and hands anything else to a second one as it is. */
function lowerStage(stage: Command, scope: Scope): Statement[] {
  const body = lowerCommand(stage, { ...scope, jumps: undefined });
  if ((stage.kind === 'redirected' ? stage.body : stage).kind === 'simple') return body;
  const message = 'cmd adds a space to each command of a block in a pipe, and the translation does not.';
  scope.unit.log.add('portability', message, stage, 'Nothing, unless the reader needs the spaces.');
  return [ps.assign(ps.member(ps.variable('Sh'), 'Delayed'), ps.FALSE), ...body];
}

function lowerIf(command: If, scope: Scope): Statement {
  const holds = lowerTest(command, scope);
  const test = command.negated ? ps.not(holds) : holds;
  const body = lowerCommand(command.yes, scope);
  const otherwise = command.no && lowerCommand(command.no, scope);
  const [only] = otherwise ?? [];
  if (only?.kind !== 'if' || otherwise?.length !== 1) return ps.when(test, body, otherwise);
  return { kind: 'if', branches: [{ test, body }, ...only.branches], otherwise: only.otherwise };
}

function lowerTest({ test, ignoreCase }: If, scope: Scope): Expression {
  switch (test.kind) {
    case 'exist':
      return ps.call('Test-CmdPath', lowerToken(test.operand, scope));
    case 'defined':
      return ps.call('Test-Var', lowerToken(test.operand, scope));
    case 'errorlevel':
      return ps.call('Test-ErrorLevel', lowerToken(test.operand, scope));
    case 'cmdextversion':
      throw new Refusal('unsupported-syntax', 'if cmdextversion asks about cmd itself.');
    case 'compare': {
      const operands = [
        lowerToken(test.left, scope),
        lowerToken(test.right, scope),
        ...(ignoreCase ? [ps.parameter('IgnoreCase')] : []),
      ];
      const order = ORDERS[test.operator];
      return order
        ? ps.binary(ps.call('Compare-CmdValue', ...operands), order, ps.number(0))
        : ps.call('Test-Same', ...operands);
    }
  }
}
