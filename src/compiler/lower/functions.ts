// Function definitions and calls. PowerShell's scopes are dynamic as bash's are, so a local is a plain variable.
import { mayFailUnchecked } from '../analyse/status';
import type { Argument } from '../commands/command';
import { Refusal } from '../findings/refusal';
import type { CommandOf } from '../parse/ast';
import * as ps from '../powershell/build';
import { rewrite, walk } from '../powershell/rewrite';
import type { Statement } from '../powershell/tree';
import { lowerGuarded } from './list';
import { Certain, type FunctionScope, type Scope } from './scope';
import { ARGUMENTS, STATUS, setStatus } from './shell';
import { needsFrames } from './tracing';
import type { Unit } from './unit';

/** The label that `return` breaks to from inside a script block. */
export const BODY_LABEL = 'body';

export function lowerFunction(command: CommandOf<'function'>, scope: Scope): Statement {
  const { unit } = scope;
  const { name } = command;
  if (name === 'command_not_found_handle')
    throw new Refusal(
      'unsupported-usage',
      'The translation calls no handler for a command that is not found.',
      command,
    );
  const framed = needsFrames(unit) || hasMarkedLocals(name, unit);
  const own: FunctionScope = { name, framed, leavesByLabel: false, declared: new Set() };
  unit.defined.add(name);
  const inner: Scope = {
    unit,
    function: own,
    assigned: certainOnEntry(scope),
    locals: new Certain(),
    loops: [],
    depth: 0,
    inNewShell: scope.inNewShell,
  };
  let body = lowerGuarded(command.body, inner, true);
  if (own.leavesByLabel) body = [{ kind: 'do', label: BODY_LABEL, body, test: ps.FALSE }];
  // To its caller the function is one command, which set -e judges by its last status.
  if (framed) body = [ps.call('Use-Frame', name, ps.block(body))];
  else if (own.leavesByLabel || mayFailUnchecked(command.body))
    body = [...body, { ...setStatus(STATUS), line: unit.log.lineOf(command.end - 1) }];
  return {
    kind: 'function',
    name: unit.functionNames.get(name),
    scope: scope.function || scope.inTrap ? 'script' : undefined,
    body: bindArguments(body),
  };
}

/** Whether a local of this function has attributes, or a name known only at run time. */
function hasMarkedLocals(name: string, unit: Unit): boolean {
  const { declaresAnything = false, locals = [] } = unit.facts.functions.get(name) ?? {};
  return declaresAnything || [...locals].some((local) => isMarked(local, unit));
}

/** Whether the runtime keeps attributes for the variable, which a local must not leave behind. */
export function isMarked(name: string, unit: Unit): boolean {
  return unit.traits(name).managed || unit.facts.variable(name).attributes.has('x');
}

/** What was set when the function was defined, or before any function can have been called. */
function certainOnEntry(scope: Scope): Certain {
  const { facts, early } = scope.unit;
  const outer = scope.function ? new Certain() : scope.assigned;
  return new Certain({
    // A script that sources this one may have turned a number into a string by the time it calls the function.
    has: (name) =>
      !facts.variable(name).hidden &&
      !scope.unit.traits(name).integer &&
      (outer.has(name) || (!scope.inNewShell && early.has(name))),
  });
}

/** `$args` serves where no script block, which has its own, reads the positional parameters. */
function bindArguments(body: Statement[]): Statement[] {
  let used = false;
  let named = false;
  walk(body, (node, insideBlock) => {
    if (node.kind === 'command' && typeof node.name === 'string' && READ_ARGUMENTS_BY_NAME.has(node.name)) named = true;
    if ((node.kind !== 'variable' && node.kind !== 'splat') || node.name !== 'argv') return;
    used = true;
    named ||= insideBlock;
  });
  if (named) return [ps.assign(ARGUMENTS, ps.variable('args')), ...body];
  return used
    ? rewrite(body, (node) =>
        (node.kind === 'variable' || node.kind === 'splat') && node.name === 'argv' ? { ...node, name: 'args' } : node,
      )
    : body;
}

/** Helpers that reach `$argv` through the runtime. */
export const READ_ARGUMENTS_BY_NAME: ReadonlySet<string> = new Set([
  'Skip-Argument',
  'Import-Script',
  'Invoke-Text',
  'Invoke-PowerShell',
]);

export function callFunction(name: string, args: readonly Argument[], scope: Scope): Statement {
  const spelt = scope.unit.functionNames.get(name);
  const values = args.map((arg) => arg.value);
  if (args.every((arg) => arg.single)) return ps.call(spelt, ...values);
  const splatted = args.map(({ single, value }) =>
    single ? value : value.kind === 'variable' && value.name === 'argv' ? ps.splat('argv') : undefined,
  );
  return splatted.every((arg) => arg !== undefined)
    ? ps.call(spelt, ...splatted)
    : ps.call('Invoke-Function', name, ...values);
}
