// The addresses of a sed command as a condition.
import * as ps from '../powershell/build';
import type { Expression } from '../powershell/tree';
import { type Context, field, LINE, STATE } from './context';
import { spellRegex, switches } from './parts';
import type { Address, SedCommand } from './tree';

const NUMBER = field('Number');

export interface Selection {
  /** Without it the command applies to every line. */
  readonly test?: Expression;
  /** For a range: whether it has ended with this line. */
  readonly ended?: Expression;
}

export function lowerAddresses(command: SedCommand, context: Context): Selection {
  const { first, last, negated } = command;
  if (!first) return { test: negated ? ps.FALSE : undefined };
  const selection = last ? range(first, last, command.name === 'c', context) : { test: single(first, context) };
  return negated ? { ...selection, test: ps.not(selection.test) } : selection;
}

function single(address: Address, context: Context): Expression {
  switch (address.kind) {
    case 'last':
      return ps.call('Test-SedLast', STATE);
    case 'match':
      if (address.regex.kind === 'known' && !context.remembersRegex)
        return ps.binary(LINE, '-cmatch', spellRegex(address.regex, {}));
      return ps.call('Test-SedRegex', STATE, context.regex(address.regex, false));
    case 'step': {
      const first = context.count(address.first, true);
      const offset = address.first === 0 ? NUMBER : ps.binary(NUMBER, '-', first);
      const inStep = ps.binary(ps.binary(offset, '%', context.count(address.step, false)), '-eq', ps.number(0));
      return address.first === 0 ? inStep : ps.binary(ps.binary(NUMBER, '-ge', first), '-and', inStep);
    }
    default:
      return ps.binary(NUMBER, '-eq', context.count(address.count, false));
  }
}

function range(first: Address, last: Address, needsEnd: boolean, context: Context): Selection & { test: Expression } {
  if (first.kind === 'line' && !needsEnd && (last.kind === 'last' || last.kind === 'line')) {
    const from = context.count(first.count, false);
    const started = ps.binary(NUMBER, '-ge', from);
    if (last.kind !== 'line') return { test: started };
    const within = ps.binary(started, '-and', ps.binary(NUMBER, '-le', context.count(last.count, true)));
    const ordered = typeof first.count === 'number' && typeof last.count === 'number' && first.count <= last.count;
    return { test: ordered ? within : ps.binary(ps.binary(NUMBER, '-eq', from), '-or', within) };
  }
  const bound = (address: Address, mayBeZero: boolean): Expression => {
    if (address.kind === 'match') return context.regex(address.regex, false);
    return 'count' in address ? context.count(address.count, mayBeZero) : single(address, context);
  };
  const id = context.newRange();
  const kind = switches({ Following: last.kind === 'following', Multiple: last.kind === 'multiple' });
  return {
    test: ps.call('Test-SedRange', STATE, id, bound(first, last.kind === 'match'), bound(last, true), ...kind),
    ended: ps.binary(ps.NULL, '-eq', ps.index(field('Open'), id)),
  };
}
