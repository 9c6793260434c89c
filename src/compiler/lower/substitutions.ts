// Command substitution and process substitution.
import { readsStatus } from '../analyse/status';
import type { Command, List, Node, Part, Simple } from '../parse/ast';
import { commandsOf, forEachChild, listOf, literalWord, runsCommands } from '../parse/tree';
import * as ps from '../powershell/build';
import type { Expression } from '../powershell/tree';
import { lowerList } from './list';
import { inSubshell, type Scope } from './scope';
import { captureFolder, captureSimple } from './shortcuts';
import { lowerSubshellBody } from './subshells';

export const DECIDING: readonly string[] = ['Get-Output', 'Get-Directory'];
export const SUBSTITUTING: readonly string[] = ['Expand-Output', 'Expand-Directory'];

/**
 * `$(commands)`. With `decides`, its status is that of the command around it, as in a plain assignment.
 * The result sets the status exactly when it is a call to one of `DECIDING` or `SUBSTITUTING`.
 */
export function lowerOutput(body: List, scope: Scope, decides: boolean): Expression {
  const inner: Scope = { ...inSubshell(scope), cutFromLoop: scope.loops.length > 0 || scope.cutFromLoop };
  const plain = withoutSubshell(body, inner, decides);
  if (plain) return plain;
  const tested = scope.tested && actsOnFailure(scope) ? [ps.parameter('Tested')] : [];
  return ps.call(
    decides ? 'Get-Output' : 'Expand-Output',
    ps.block(lowerSubshellBody(readingFile(body), inner)),
    ...tested,
  );
}

/** Whether `set -e` or an `ERR` trap can be active in a substitution. */
function actsOnFailure({ unit: { facts } }: Scope): boolean {
  return (
    facts.shared || facts.setsErrexitInside || facts.options.has('inherit_errexit') || facts.options.has('errtrace')
  );
}

function withoutSubshell(body: List, scope: Scope, decides: boolean): Expression | undefined {
  const [only, ...rest] = commandsOf(body);
  if (!only || rest.length > 0) return undefined;
  if (only.kind !== 'simple') return captureFolder(only, scope, decides ? 'Get-Directory' : 'Expand-Directory');
  return scope.watchesStatus ? undefined : captureSimple(only, scope);
}

/** The scope for a command's own words. */
export function forWordsOf(command: Command, scope: Scope): Scope {
  if (!['simple', 'test', 'arithmetic', 'case', 'for'].includes(command.kind)) return scope;
  const words = command.kind === 'case' ? [command.subject] : command.kind === 'for' ? command.words : [command];
  if (!words.some(runsCommands)) return scope;
  const watched =
    readsStatus(command, scope.unit.facts) || (command.kind === 'simple' && hidesLastStatus(command, scope));
  return watched ? { ...scope, watchesStatus: true } : scope;
}

/** Without a name a command has the status of its last substitution, which one without a subshell would not leave. */
function hidesLastStatus(command: Simple, scope: Scope): boolean {
  if (command.words.length > 0) return false;
  if (command.redirects.some(runsCommands)) return true;
  const bodies: List[] = [];
  const visit = (node: Node): void => {
    if (node.kind === 'output') bodies.push(node.body);
    else forEachChild(node, visit);
  };
  visit(command);
  if (bodies.length < 2) return false;
  const leavesStatus = bodies.map((body) => {
    const [only, ...rest] = commandsOf(body);
    if (only?.kind !== 'simple' || rest.length > 0) return true;
    return !scope.unit.log.quietly(() => captureSimple(only, inSubshell(scope)));
  });
  return leavesStatus.includes(true) && leavesStatus.includes(false, leavesStatus.indexOf(true));
}

export function lowerProcess({ direction, body }: Part & { kind: 'process' }, scope: Scope): Expression {
  return ps.call('Open-Substitution', direction, ps.block(lowerList(readingFile(body), inSubshell(scope), true)));
}

/** In a substitution, a lone `< file` reads the file. */
export function readingFile(body: List): List {
  const [only, ...rest] = commandsOf(body);
  if (only?.kind !== 'simple' || rest.length > 0 || only.words.length + only.assignments.length > 0) return body;
  const [redirect, ...more] = only.redirects;
  if (redirect?.operator !== '<' || redirect.descriptor !== '' || more.length > 0) return body;
  return listOf({ ...only, words: [literalWord('command', only), literalWord('cat', only)] });
}
