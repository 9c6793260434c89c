// Variables that bash computes on each read, or that steer bash itself.
import type { Place } from '../findings/finding';
import { Refusal } from '../findings/refusal';
import * as ps from '../powershell/build';
import type { Expression } from '../powershell/tree';
import type { Scope } from './scope';
import { state } from './shell';
import type { Value } from './variables';

export interface Special extends Value {
  /** Whether the value is an array. */
  readonly list?: boolean;
}

/** Set by `Set-DefaultValue` when the script starts, each with the helper that this needs. */
export const DEFAULTED: ReadonlyMap<string, string | undefined> = new Map([
  ...['BASH', 'BASH_VERSION', 'BASH_VERSINFO', 'OSTYPE', 'SHLVL'].map((name) => [name, undefined] as const),
  ['HOSTNAME', 'Get-HostName'],
  ['HOSTTYPE', 'Get-MachineType'],
  ['MACHTYPE', 'Get-MachineType'],
]);

const UNREADABLE = new Set(
  `BASHOPTS SHELLOPTS BASH_ALIASES BASH_ARGC BASH_ARGV BASH_ARGV0 BASH_CMDS BASH_EXECUTION_STRING BASH_LOADABLES_PATH BASH_SUBSHELL
  COMP_WORDBREAKS COPROC DIRSTACK GROUPS HISTCMD PPID`.split(/\s+/),
);
const UNWRITABLE = new Set(
  `BASHPID BASH_COMMAND BASH_COMPAT BASH_ENV BASH_LINENO BASH_SOURCE BASH_VERSINFO BASH_XTRACEFD EPOCHREALTIME EPOCHSECONDS EUID EXECIGNORE
  FUNCNAME FUNCNEST GLOBIGNORE LINENO PIPESTATUS POSIXLY_CORRECT SRANDOM TMOUT UID`.split(/\s+/),
);

const number = (raw: Expression): Special => ({ raw, set: true, numeric: true });
const list = (raw: Expression): Special => ({ raw, set: true, list: true });

/** `$$` */
export const SCRIPT_ID = number(ps.call('Get-ScriptId'));

/** The paths of scripts, as this one needs to see them. */
const ownName = (paths: Expression, { unit, inNewShell }: Scope): Expression =>
  unit.namesSource && !inNewShell ? ps.call('Get-SourceName', paths) : paths;

/** `$0` */
export const scriptName = (scope: Scope): Expression => ownName(state('Name'), scope);

export function specialVariable(name: string, scope: Scope, place: Place): Special | undefined {
  switch (name) {
    case 'RANDOM':
      return number(ps.call('Get-RandomNumber'));
    case 'SRANDOM':
      return number(ps.call('Get-SecureNumber'));
    case 'SECONDS':
      return number(ps.call('Get-Seconds'));
    case 'EPOCHSECONDS':
      return number(ps.method(ps.member(ps.type('DateTimeOffset'), 'UtcNow'), 'ToUnixTimeSeconds'));
    case 'EPOCHREALTIME':
      return { raw: ps.call('Get-EpochTime'), set: true };
    case 'UID':
    case 'EUID':
      return number(ps.cast('long', ps.call('Get-UserId')));
    case 'BASHPID':
      if (scope.inSubshell)
        throw new Refusal('unsupported-variable', 'A subshell is no process of its own in the translation.', place);
      return SCRIPT_ID;
    case 'LINENO':
      return number(scope.inTrap ? state('Line') : ps.number(scope.unit.log.lineOf(place.pos)));
    case 'BASH_COMMAND':
      return { raw: state('Command'), set: false };
    case '_':
      return { raw: state('LastWord'), set: false };
    case 'PIPESTATUS':
      return { ...list(ps.collect([state('PipeStatus')])), numeric: true };
    case 'FUNCNAME':
    case 'BASH_LINENO':
    case 'BASH_SOURCE': {
      if (scope.unit.facts.shared) scope.unit.extraHelpers.add('Add-ForeignFrames');
      const stack = ps.call('Get-CallStack', name);
      return list(name === 'BASH_SOURCE' ? ownName(stack, scope) : stack);
    }
    default:
      if (UNREADABLE.has(name))
        throw new Refusal('unsupported-variable', `${name} is not kept in the translation.`, place);
      return undefined;
  }
}

/** A file keeps its position only for its own sake. */
export function noteOtherFiles(name: string, { unit, inTrap }: Scope, place: Place): void {
  const isPosition = name === 'BASH_COMMAND' || name === 'BASH_LINENO' || (name === 'LINENO' && inTrap);
  if (isPosition && (unit.facts.library || unit.facts.sourcesScript))
    unit.log.add('portability', `${name} follows the commands of another file only if that file reads it too.`, place);
}

export function refuseSpecialWrite(name: string, place: Place): void {
  if (UNWRITABLE.has(name) || UNREADABLE.has(name)) {
    throw new Refusal('unsupported-variable', `Assigning ${name} changes how bash works, or is refused by it.`, place);
  }
}

/** `${BASH_SOURCE[0]}` and `${FUNCNAME[0]}` need no call stack. */
export function topOfStack(name: string, scope: Scope): Value | undefined {
  if (name === 'BASH_SOURCE') {
    scope.unit.extraHelpers.add('Import-Names');
    const elsewhere = scope.function && scope.unit.facts.shared;
    const path = elsewhere ? ps.index(state('Sources'), ps.variable('PSCommandPath')) : state('Source');
    return { raw: ownName(path, scope), set: true };
  }
  return name === 'FUNCNAME' && scope.function && !scope.inTrap
    ? { raw: ps.text(scope.function.name), set: true }
    : undefined;
}
