// One command of any kind.
import { readOptions } from '../analyse/invocation';
import { readsStatus } from '../analyse/status';
import { Refusal } from '../findings/refusal';
import type { Command, CommandOf, Node } from '../parse/ast';
import { commandName, contains, literalText } from '../parse/tree';
import * as ps from '../powershell/build';
import type { Statement } from '../powershell/tree';
import { lowerArithmeticTest, lowerEffects } from './arithmetic';
import { lowerCase, lowerIf } from './branches';
import { asStatement, lowerCondition } from './conditions';
import { lastCommand, needsChild } from './forked';
import { lowerFunction } from './functions';
import { lowerGuarded, lowerList, quoteOriginal } from './list';
import { lowerCount, lowerFor, lowerWhile } from './loops';
import { lowerPipeline } from './pipelines';
import { withRedirects } from './redirects';
import { branch, inBlock, inSubshell, type Scope } from './scope';
import { innermost, isCallTo, negate, STATUS, state, succeed } from './shell';
import { lowerSimple } from './simple';
import { lowerSubshellBody } from './subshells';
import { forWordsOf } from './substitutions';
import { lowerTest } from './tests';
import { trackPosition } from './tracing';
import { startOfJob, startOfRedirected } from './traps';

/** `live` says whether the command's status can be seen. */
export function lowerCommand(command: Command, scope: Scope, live: boolean): Statement[] {
  const handled = scope.unit.hooks?.command(command, scope, live);
  if (handled) return handled;
  const statements = lowerByKind(command, forWordsOf(command, scope), live);
  const lone = ['simple', 'test', 'arithmetic', 'subshell'].includes(command.kind);
  const ownStatus = live && lone && scope.unit.mentions('PIPESTATUS') ? [ps.assign(state('PipeStatus'), STATUS)] : [];
  return [...trackPosition(command, scope), ...statements, ...ownStatus];
}

function lowerByKind(command: Command, scope: Scope, live: boolean): Statement[] {
  switch (command.kind) {
    case 'simple':
      return lowerSimple(command, scope, live);
    case 'pipeline':
      return lowerPipeline(command, scope);
    case 'chain':
      return lowerChain(command, scope, live);
    case 'not':
      refuseLateErrexit(command, scope);
      return [
        ps.assign(
          live ? STATUS : ps.NULL,
          ps.cast('int', ps.cast('bool', lowerCondition(command.command, scope, false))),
        ),
      ];
    case 'time':
      return [
        ps.call(
          'Measure-Commands',
          ps.block(lowerGuarded(command.command, inBlock(scope), true)),
          ...(command.posix ? [ps.parameter('Posix')] : []),
        ),
      ];
    case 'background': {
      const inner: Scope = { ...inSubshell(scope), last: lastCommand(command.command) };
      const job =
        command.command.kind === 'subshell'
          ? lowerList(command.command.body, inner, true)
          : lowerGuarded(command.command, inner, true);
      if (!isCallTo(innermost(job.at(-1)), 'Invoke-Program')) {
        scope.unit.log.add(
          'portability',
          'The job runs in a thread, which cannot outlive PowerShell: unless it has reached a program as its last command, the script waits for it at its end.',
          command,
        );
      }
      return [ps.call('Start-Background', ps.block([...startOfJob(command.command, scope), ...job]))];
    }
    case 'redirected':
      return lowerRedirected(command, scope, live);
    case 'group':
      return lowerList(command.body, scope, live);
    case 'subshell':
      return [ps.call('Invoke-Subshell', ps.block(lowerSubshellBody(command.body, inSubshell(scope))))];
    case 'if':
      return lowerIf(command, scope, live);
    case 'case':
      return lowerCase(command, scope, live);
    case 'while':
      return lowerWhile(command, scope, live);
    case 'for':
      return lowerFor(command, scope, live);
    case 'count':
      return lowerCount(command, scope, live);
    case 'function':
      return [
        ...(scope.inSubshell || scope.function ? [ps.call('Save-Functions')] : []),
        lowerFunction(command, scope),
        ...succeed(live),
      ];
    case 'test':
      return asStatement(lowerTest(command.test, scope, true), live);
    case 'arithmetic': {
      const effects = command.expressions.slice(0, -1).flatMap((expression) => lowerEffects(expression, scope));
      const last = command.expressions.at(-1);
      return last
        ? [...effects, ...asStatement({ test: lowerArithmeticTest(last, scope), setsStatus: false }, live)]
        : effects;
    }
    case 'replaced':
      return lowerReplaced(command, scope, live);
    case 'unsupported':
      throw new Refusal('unsupported-syntax', command.message, command);
  }
}

function lowerRedirected({ command, redirects }: CommandOf<'redirected'>, scope: Scope, live: boolean): Statement[] {
  if (command.kind !== 'subshell' || !needsChild(redirects, scope))
    return withRedirects(redirects, scope, (inner) => [
      ...startOfRedirected(command, redirects, scope),
      ...lowerGuarded(command, inner, live),
    ]);
  const body = withRedirects(redirects, inSubshell(scope), (inner) => lowerSubshellBody(command.body, inner));
  return [ps.call('Invoke-Subshell', ps.block(body))];
}

/** `!` spares its commands from `set -e` only if that was on before. */
function refuseLateErrexit({ command }: CommandOf<'not'>, { unit }: Scope): void {
  const turnsOn = (node: Node): boolean =>
    node.kind === 'simple' &&
    commandName(node) === 'set' &&
    readOptions(node.words.slice(1).map(literalText)).changes.some(({ name, on }) => on && name === 'errexit');
  const called = (node: Node) =>
    (node.kind === 'simple' && unit.facts.functions.get(commandName(node) ?? '')?.definitions) || [];
  if (contains(command, (node) => turnsOn(node) || called(node).some((definition) => contains(definition, turnsOn)))) {
    throw new Refusal('unsupported-syntax', 'A set -e inside a negated command is not translated.');
  }
}

function lowerChain({ operator, left, right }: CommandOf<'chain'>, scope: Scope, live: boolean): Statement[] {
  const test = lowerCondition(left, scope, live || readsStatus(right, scope.unit.facts));
  const body = lowerGuarded(right, branch(scope), live);
  if (body.length === 0) return [ps.assign(ps.NULL, test)];
  return [ps.when(operator === '&&' ? test : negate(test), body)];
}

function lowerReplaced({ code, original }: CommandOf<'replaced'>, scope: Scope, live: boolean): Statement[] {
  if (code.length === 0) return [...quoteOriginal(original, scope), ...succeed(live)];
  return [ps.call('Invoke-PowerShell', ps.block(code.map((line): Statement => ({ kind: 'verbatim', code: line }))))];
}
