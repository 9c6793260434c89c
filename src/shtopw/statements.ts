// Marked commands: node handlers, then the command table, then the handlers of assignments and redirections.
import { Refusal } from '../compiler/findings/refusal';
import { lowerCommand } from '../compiler/lower/command';
import { lowerArgument } from '../compiler/lower/fields';
import { withRedirects } from '../compiler/lower/redirects';
import { inBlock, type Scope } from '../compiler/lower/scope';
import { asWord } from '../compiler/lower/simple';
import { lowerString } from '../compiler/lower/words';
import type { Assignment, Command, Simple } from '../compiler/parse/ast';
import { commandName, contains, literalWord } from '../compiler/parse/tree';
import * as ps from '../compiler/powershell/build';
import type { CommandArgument, Statement } from '../compiler/powershell/tree';
import type { Call } from './call';
import { asPowerShell, isShellName, printArguments } from './code';
import type { Stand } from './marks';
import { handleRedirect } from './redirects';
import type { Session } from './session';
import type { NamedCommand, Node } from './types';

export function lowerStand(session: Session, stand: Stand, scope: Scope, live: boolean): Statement[] {
  const { ours, command, handler, type, node, pastTable } = stand;
  if (pastTable) return lowerMembers(session, command, scope, live);
  if (!handler) return lowerNamed(session, command, scope, live, node);
  const { call, strings } = session.run({ handler, name: `${type} handler`, ours, node, place: command, scope, live });
  if (command.kind !== 'simple' || call.holdsGiven(strings)) return call.statementsOf(strings);
  const [first = ''] = strings;
  const isWords = /^[\w./\\:-]+$/.test(first) && !/^(?:try|do)$/.test(first);
  return inPlaceOf(session, command, scope, call, isWords ? asLine(call, strings) : strings);
}

/** @param node what a handler passed on, in place of bash-parser's node. */
function lowerNamed(session: Session, command: Command, scope: Scope, live: boolean, node?: Node): Statement[] {
  const handler = command.kind === 'simple' ? session.marks.commandHandler(command) : undefined;
  if (!handler || command.kind !== 'simple') return lowerMembers(session, command, scope, live);
  if (typeof handler === 'string') return lowerRenamed(session, command, handler.trim(), scope, live);
  const name = commandName(command);
  const ours = (node && session.reader.linkTo(node)?.ours) ?? command;
  const request = { handler, name: `handler of the command ${name}`, ours, place: command, scope, live };
  const { call, strings } = session.run({ ...request, node: node as NamedCommand | undefined, entry: name });
  if (call.holdsGiven(strings)) return call.statementsOf(withArgumentsJoined(strings));
  const [only = '', ...rest] = strings.map((text) => text.trim());
  if (rest.length === 0 && /^[^#]/.test(only)) return lowerRenamed(session, command, only, scope, live);
  return inPlaceOf(session, command, scope, call, asLine(call, strings));
}

/** The command itself is left to the compiler. */
function lowerMembers(session: Session, given: Command, scope: Scope, live: boolean): Statement[] {
  if (given.kind !== 'simple' && given.kind !== 'redirected') return lowerCommand(given, scope, live);
  const command = { ...given, redirects: given.redirects.flatMap((one) => handleRedirect(session, one, scope)) };
  const [first] = command.kind === 'simple' ? command.assignments : [];
  const handler = first && session.marks.handled.get(first);
  if (!handler || command.kind !== 'simple' || command.words.length > 0)
    return lowerCommand(command, scope.fed === given ? { ...scope, fed: command } : scope, live);
  return withRedirects(command.redirects, scope, (inner) =>
    command.assignments.flatMap((ours) => {
      const request = { handler, name: 'AssignmentWord handler', ours, place: ours, scope: inner, live };
      const { call, strings } = session.run(request);
      return call.statementsOf(strings);
    }),
  );
}

function lowerRenamed(session: Session, command: Simple, name: string, scope: Scope, live: boolean): Statement[] {
  const operands = command.words.slice(1);
  if (isShellName(name)) {
    const renamed = { ...command, words: [...name.split(/ +/).map((word) => literalWord(word, command)), ...operands] };
    return lowerMembers(session, renamed, scope.fed === command ? { ...scope, fed: renamed } : scope, live);
  }
  return around(session, command, scope, (inner, fed) => {
    const args = operands.map((word): CommandArgument => {
      const { literal, single, value } = lowerArgument(asWord(word), inBlock(inner));
      if (literal !== undefined && /^-[A-Za-z]\w*$/.test(literal)) return ps.parameter(literal.slice(1));
      return single ? value : ps.subexpression([value]);
    });
    return asPowerShell(`${name} ${printArguments(args, session.options.indent)}`.trimEnd().split('\n'), fed);
  });
}

/** The command's redirections apply anyway, so those among its words are left out. */
const asLine = (call: Call, words: readonly string[]): string[] =>
  words.length > 0 ? [words.filter((word) => !call.givenRedirects.has(word)).join(' ')] : [];

/** A flag or a quoted word after a default handler's line belongs to that line. */
const withArgumentsJoined = (strings: readonly string[]): string[] => [strings.join('\n').replace(/\n(?=[-'"])/g, ' ')];

function inPlaceOf(session: Session, command: Simple, scope: Scope, call: Call, lines: readonly string[]): Statement[] {
  return around(session, command, scope, (_, fed) => call.statementsOf(lines, fed));
}

/** A handler's PowerShell under the command's redirections and temporary variables. */
function around(
  session: Session,
  command: Simple,
  scope: Scope,
  lower: (inner: Scope, fed: boolean) => Statement[],
): Statement[] {
  const redirects = command.redirects.flatMap((redirect) => handleRedirect(session, redirect, scope));
  const fed = scope.fed === command || redirects.some(({ descriptor, operator }) => /^0?</.test(descriptor + operator));
  const withVariables = ([first, ...rest]: readonly Assignment[], inner: Scope): Statement[] => {
    if (!first) return lower(inner, fed);
    if (first.append || first.subscript || first.value.kind === 'array')
      throw new Refusal('unsupported-syntax', "Only NAME=value can stand before a handler's command.", first);
    const values = ps.table([[first.name, lowerString(first.value, inner)]]);
    return [ps.call('Use-Environment', values, ps.block(withVariables(rest, inBlock(inner))))];
  };
  const assignments = command.words.length > 0 ? command.assignments : [];
  const statements = withRedirects(redirects, scope, (inner) => withVariables(assignments, inner));
  const substitutes = command.words.some((word) => contains(word, (node) => node.kind === 'process'));
  return substitutes ? [ps.call('Use-Substitutions', ps.block(statements))] : statements;
}
