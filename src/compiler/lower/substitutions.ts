// Command substitution and process substitution.
import type { List, Part } from '../parse/ast';
import { commandsOf, literalWord } from '../parse/tree';
import * as ps from '../powershell/build';
import type { Expression } from '../powershell/tree';
import { lowerList } from './list';
import { inSubshell, type Scope } from './scope';
import { captureSimple } from './shortcuts';

/**
 * `$(commands)`. With `decides`, its status is that of the command around it, as in a plain assignment.
 * The result is a call to `Get-Output` or `Expand-Output` exactly when it sets the status.
 */
export function lowerOutput(body: List, scope: Scope, decides: boolean): Expression {
  const inner: Scope = { ...inSubshell(scope), cutFromLoop: scope.loops.length > 0 || scope.cutFromLoop };
  const [only, ...rest] = commandsOf(body);
  const lone = only?.kind === 'simple' && rest.length === 0 && only.assignments.length === 0 ? only : undefined;
  const direct = lone && captureSimple(lone, inner);
  if (direct) return direct;
  // $(< file) reads the file.
  const [redirect, ...more] = lone?.words.length === 0 ? lone.redirects : [];
  const reads = lone && redirect?.operator === '<' && redirect.descriptor === '' && more.length === 0;
  const commands: List = reads
    ? [{ kind: 'item', command: { ...lone, words: [literalWord('command', lone), literalWord('cat', lone)] } }]
    : body;
  return ps.call(decides ? 'Get-Output' : 'Expand-Output', ps.block(lowerList(commands, inner, true)));
}

export function lowerProcess({ direction, body }: Part & { kind: 'process' }, scope: Scope): Expression {
  return ps.call('Open-Substitution', direction, ps.block(lowerList(body, inSubshell(scope), true)));
}
