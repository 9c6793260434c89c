// The builtins that work on the shell itself, and so cannot be compiled from their arguments alone.
import { invocation, type Argument as Operand } from '../../analyse/invocation';
import type { Argument } from '../../commands/command';
import type { Simple } from '../../parse/ast';
import { commandName } from '../../parse/tree';
import * as ps from '../../powershell/build';
import type { Statement } from '../../powershell/tree';
import { mayBeFunction } from '../dispatch';
import type { Scope } from '../scope';
import { STATUS, setStatus } from '../shell';
import { lowerBuiltinPrefix, lowerCommandPrefix, lowerExec, lowerNothing } from './commands';
import { lowerDeclare } from './declare';
import { lowerEval, lowerSource } from './evaluate';
import { lowerExit, lowerJump, lowerReturn, lowerShift } from './flow';
import { lowerSet, lowerShopt } from './options';
import { lowerTrap } from './trap';
import { lowerUnset } from './unset';

/** A builtin that reads its words before they are expanded. */
export interface ShellCall {
  readonly name: string;
  readonly operands: readonly Operand[];
  readonly command: Simple;
  readonly scope: Scope;
  readonly live: boolean;
}

/** A builtin that gets its words expanded. */
export interface ExpandedCall extends Omit<ShellCall, 'operands'> {
  readonly args: readonly Argument[];
}

function shellBuiltin(name: string): ((call: ShellCall) => Statement[]) | undefined {
  switch (name) {
    case 'declare':
    case 'typeset':
    case 'local':
    case 'export':
    case 'readonly':
      return lowerDeclare;
    case 'unset':
      return lowerUnset;
    case 'trap':
      return lowerTrap;
    case 'eval':
      return lowerEval;
    case 'exit':
      return lowerExit;
    case 'return':
      return lowerReturn;
    case 'break':
    case 'continue':
      return lowerJump;
    case 'shift':
      return lowerShift;
    default:
      return undefined;
  }
}

export function findShellBuiltin(
  command: Simple,
  scope: Scope,
): ((live: boolean, inner: Scope) => Statement[]) | undefined {
  const { name, args: operands } = invocation(command);
  const lower = name === undefined || mayBeFunction(commandName(command) ?? '', scope) ? undefined : shellBuiltin(name);
  return lower && name ? (live, inner) => lower({ name, operands, command, scope: inner, live }) : undefined;
}

export function lowerExpandedBuiltin(
  name: string,
  args: readonly Argument[],
  command: Simple,
  scope: Scope,
  live: boolean,
): Statement[] | undefined {
  const call: ExpandedCall = { name, args, command, scope, live };
  switch (name) {
    case ':':
    case 'true':
    case 'false':
      return lowerNothing(call);
    case '[':
    case 'test':
      return [
        ps.when(ps.not(ps.call(name === '[' ? 'Test-Bracket' : 'Test-Expression', ...args.map((arg) => arg.value))), [
          setStatus(STATUS),
        ]),
      ];
    case 'set':
      return lowerSet(call);
    case 'shopt':
      return lowerShopt(call);
    case 'source':
    case '.':
      return lowerSource(call);
    case 'exec':
      return lowerExec(call);
    case 'command':
      return lowerCommandPrefix(call);
    case 'builtin':
      return lowerBuiltinPrefix(call);
    default:
      return undefined;
  }
}
