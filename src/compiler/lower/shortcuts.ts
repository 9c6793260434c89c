// Asks a compiled command whether it can do without a subshell or a thread.
import type { Argument, Stage } from '../commands/command';
import { callHelper, parseFlags } from '../commands/flags';
import { findCommand } from '../commands/registry';
import type { Command, Node, Simple } from '../parse/ast';
import { commandName, contains, forEachChild, isArithmeticStore, literalText } from '../parse/tree';
import * as ps from '../powershell/build';
import type { Expression } from '../powershell/tree';
import { compiledCall, mayBeFunction } from './dispatch';
import { lowerArgument } from './fields';
import { discardsOutput, onlyDiscards } from './redirects';
import { inSubshell, type Scope } from './scope';
import { mayStop } from './shell';
import { asWord } from './simple';
import { isTracked } from './tracing';

/** Asking lowers the words once more, which would take exponential time on deeply nested substitutions. */
const DEEPEST = 3;

function substitutionDepth(node: Node): number {
  let deepest = 0;
  forEachChild(node, (child) => {
    deepest = Math.max(deepest, substitutionDepth(child));
  });
  return deepest + Number(node.kind === 'output');
}

/** The arguments of a compiled command that stands alone, for questions that need no findings. */
function askCompiled<Answer>(
  command: Simple,
  scope: Scope,
  ask: (args: readonly Argument[]) => Answer | undefined,
): Answer | undefined {
  const name = commandName(command);
  if (name === undefined || command.assignments.length > 0 || mayBeFunction(name, scope) || isTracked(scope))
    return undefined;
  if (
    contains(
      command,
      (node) =>
        isArithmeticStore(node) ||
        node.kind === 'process' ||
        (node.kind === 'default' && node.operator !== '-' && node.operator !== '+'),
    )
  )
    return undefined;
  if (substitutionDepth(command) > DEEPEST) return undefined;
  return scope.unit.log.attempt(() => ask(command.words.map((word) => lowerArgument(asWord(word), scope))));
}

/** `$(command)` as a plain expression, where the command offers one. */
export function captureSimple(command: Simple, scope: Scope): Expression | undefined {
  if (command.redirects.length > 0 || !findCommand(commandName(command) ?? '')?.capture) return undefined;
  return askCompiled(command, scope, (args) => {
    const { definition, call } = compiledCall(args, command, scope) ?? {};
    const value = call && definition?.capture?.(call);
    return value && !mayStop([value], scope) ? value : undefined;
  });
}

/** `$(cd folder && pwd)`, which only has to find the folder. `helper` sets the status. */
export function captureFolder(command: Command, scope: Scope, helper: string): Expression | undefined {
  if (command.kind !== 'chain' || command.operator !== '&&') return undefined;
  const { left, right } = command;
  if (left.kind !== 'simple' || right.kind !== 'simple' || commandName(left) !== 'cd') return undefined;
  const shown = /^pwd( -L)?( -P)?$/.exec(right.words.map((word) => literalText(word) ?? '?').join(' '));
  if (!shown || right.redirects.length + right.assignments.length > 0 || mayBeFunction('pwd', scope)) return undefined;
  if (!onlyDiscards(left.redirects)) return undefined;
  const switches = [
    ...(shown[2] ? ['Resolved'] : []),
    ...(discardsOutput(left.redirects) ? ['Quiet'] : []),
    ...(discardsOutput(left.redirects, '2') ? ['Silent'] : []),
  ];
  return askCompiled(left, scope, (args) => {
    const { definition, call } = compiledCall(args, left, scope) ?? {};
    if (!call || !definition || Object.hasOwn(scope.unit.options.commands ?? {}, 'pwd')) return undefined;
    const found = callHelper(helper, parseFlags(call, definition.flags, true));
    scope.unit.compiled.add('pwd');
    if (
      mayStop(
        call.args.map((arg) => arg.value),
        scope,
      )
    )
      return undefined;
    return { ...found, args: [...found.args, ...switches.map((name) => ps.parameter(name))] };
  });
}

/** How the command behaves as a stage of a pipeline. */
export function stageOf(command: Simple, scope: Scope, fed: boolean): Stage | undefined {
  const stage = findCommand(commandName(command) ?? '')?.stage;
  if (!stage) return undefined;
  return scope.unit.log.quietly(() =>
    askCompiled(command, inSubshell(scope), (args) => {
      const { call } = compiledCall(args, command, { ...scope, fed: fed ? command : undefined }) ?? {};
      return call && (typeof stage === 'function' ? stage(call) : stage);
    }),
  );
}
