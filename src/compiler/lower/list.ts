// Lists of commands, and the stop that stands in for a command without a translation.
import { readsStatus } from '../analyse/status';
import { Refusal } from '../findings/refusal';
import { flatMap } from '../lists';
import type { Command, List } from '../parse/ast';
import { commandsOf } from '../parse/tree';
import * as ps from '../powershell/build';
import type { Statement } from '../powershell/tree';
import { lowerCommand } from './command';
import type { Scope } from './scope';

/** `live` says whether the status at the end of the list can be seen. */
export function lowerList(list: List, scope: Scope, live: boolean): Statement[] {
  const { log, facts } = scope.unit;
  const commands = commandsOf(list);
  let count = 0;
  return flatMap(list, (entry): Statement[] => {
    if (entry.kind === 'blank') return [{ kind: 'blank' }];
    if (entry.kind === 'comment') return [{ kind: 'comment', text: entry.text, line: log.lineOf(entry.pos) }];
    const next = commands[++count];
    const statements = lowerGuarded(entry.command, scope, next ? readsStatus(next, facts) : live);
    if (entry.remark === undefined) return statements;
    const last = statements.at(-1);
    const line = log.lineOf(entry.command.end - 1);
    return last && last.kind !== 'comment'
      ? statements.with(-1, { ...last, remark: entry.remark })
      : [...statements, { ...ps.comment(entry.remark), line }];
  });
}

/** A command, with its source line; or, if it is refused, its text as a comment and a stop. */
export function lowerGuarded(command: Command, scope: Scope, live: boolean): Statement[] {
  const line = scope.unit.log.lineOf(command.pos);
  const statements = guarded(command, scope, () => lowerCommand(command, scope, live));
  return statements.map((statement) => (statement.line === undefined ? { ...statement, line } : statement));
}

export function guarded(command: Command, scope: Scope, lower: () => Statement[]): Statement[] {
  const mark = scope.unit.log.mark();
  try {
    return lower();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    scope.unit.log.rewind(mark);
    return untranslated(command, error, scope);
  }
}

export function untranslated(command: Command, refusal: Refusal, scope: Scope): Statement[] {
  const { log } = scope.unit;
  log.add(refusal.code, refusal.message, refusal.place ?? command, refusal.fix, command);
  const [first = '', ...rest] = log.textOf(command).split('\n');
  const line = log.lineOf(command.pos);
  return [
    ...quoteOriginal(command, scope),
    { ...ps.call('Stop-Untranslated', rest.length ? `${first} ...` : first), line },
  ];
}

/** The command's text as comments. */
export function quoteOriginal(command: Command, { unit: { log } }: Scope): Statement[] {
  const line = log.lineOf(command.pos);
  return log
    .textOf(command)
    .split('\n')
    .map((text, at) => ({ ...ps.comment(` bash: ${text}`), line: line + at }));
}
