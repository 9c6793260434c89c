// The body of the whole script.
import { readShellOptions } from '../analyse/invocation';
import * as ps from '../powershell/build';
import type { Statement } from '../powershell/tree';
import { startOptions } from './builtins/options';
import { guarded, lowerList } from './list';
import { Certain, type Scope } from './scope';
import type { Unit } from './unit';

export function lowerScript(unit: Unit): Statement[] {
  if (/\/dev\/(?:tty|zero|u?random|tcp|udp)/.test(unit.script.source.text)) unit.extraHelpers.add('Open-Device');
  const { body, flags } = unit.script;
  const scope: Scope = { unit, assigned: new Certain(), locals: new Certain(), loops: [], depth: 0 };
  const line = { pos: 0, end: unit.script.source.text.search(/\n|$/) };
  const options = guarded({ kind: 'group', body: [], ...line }, scope, () =>
    startOptions(readShellOptions(flags).changes, line, scope),
  );
  const start = options.length > 0 ? [{ ...ps.when(ps.call('Test-Executed'), options), line: 1 }] : [];
  return [...start, ...lowerList(body, scope, true)];
}
