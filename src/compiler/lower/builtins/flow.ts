// `exit`, `return`, `break`, `continue` and `shift`.
import { Refusal } from '../../findings/refusal';
import { literalText } from '../../parse/tree';
import * as ps from '../../powershell/build';
import type { Expression, Statement } from '../../powershell/tree';
import { speltNumber } from '../arithmetic';
import { lowerArgument } from '../fields';
import { BODY_LABEL } from '../functions';
import { complain, STATUS, setStatus, succeed } from '../shell';
import { asWord } from '../simple';
import type { ShellCall } from '.';

/** The operand of `exit` or `return` as a status; nothing for the last command's. */
function statusOperand({ name, operands, scope }: ShellCall): Expression | undefined {
  const words = operands.map(asWord).filter((word, at) => at > 0 || literalText(word) !== '--');
  const [only] = words;
  if (!only) return undefined;
  const number = words.length === 1 ? speltNumber(only, scope) : undefined;
  if (number?.kind === 'number') return ps.number(Number(BigInt(number.value) & 255n));
  if (number) return number === STATUS ? number : ps.binary(number, '-band', ps.number(255));
  return ps.call('ConvertTo-Status', name, ...words.map((word) => lowerArgument(word, scope).value));
}

export function lowerExit(call: ShellCall): Statement[] {
  const status = statusOperand(call);
  return [ps.call('Exit-Shell', ...(status ? [status] : []))];
}

export function lowerReturn(call: ShellCall): Statement[] {
  const { scope } = call;
  const status = statusOperand(call) ?? STATUS;
  if (scope.inTrap && !scope.inSubshell)
    throw new Refusal('unsupported-syntax', 'A return in a trap is not translated.');
  if (!scope.function) return [ps.call('Exit-Source', status, ...(scope.inSubshell ? [ps.parameter('Subshell')] : []))];
  if (scope.inSubshell) return [ps.call('Exit-Shell', status)];
  if (!scope.inBlock && !scope.function.framed) return [{ kind: 'return', value: setStatus(status) }];
  const keep = status === STATUS ? [] : [ps.assign(STATUS, status)];
  if (!scope.inBlock) return [...keep, { kind: 'return' }];
  scope.function.leavesByLabel = true;
  return [...keep, { kind: 'break', label: BODY_LABEL }];
}

export function lowerJump({ name, operands, scope }: ShellCall): Statement[] {
  const kind = name === 'break' ? 'break' : 'continue';
  const count = operands.length === 0 ? '1' : literalText(operands[0]);
  if (operands.length > 1 || count === undefined || !/^0*[1-9]\d*$/.test(count)) {
    throw new Refusal('unsupported-usage', `${name} is translated only with a positive number that is written out.`);
  }
  const loop = scope.loops[Math.max(scope.loops.length - Number(count), 0)];
  if (!loop && scope.inTrap)
    throw new Refusal('unsupported-syntax', `${name} stands in a trap, outside any loop of its own.`);
  if (!loop && scope.cutFromLoop) return [ps.call('Exit-Shell', ps.number(0))];
  if (!loop) return [complain(`${name}: only meaningful in a \`for', \`while', or \`until' loop`, 0)];
  loop.labelled ||= loop !== scope.nearest;
  return [
    ...succeed(loop.live || (kind === 'continue' && loop.looksBack)),
    { kind, label: loop === scope.nearest ? undefined : loop.label },
  ];
}

export function lowerShift({ operands, scope }: ShellCall): Statement[] {
  const counts = operands.map(asWord).map((word) => speltNumber(word, scope) ?? lowerArgument(word, scope).value);
  return [ps.call('Skip-Argument', ...counts)];
}
