// A simple command: its words are expanded, then its redirections and assignments apply, then it runs.

import { singleArgument } from '../commands/arguments';
import { Refusal } from '../findings/refusal';
import { flatMap } from '../lists';
import type { Assignment, Node, Simple, Word } from '../parse/ast';
import {
  commandName,
  contains,
  hasGlob,
  interferes,
  isArithmeticStore,
  literalWord,
  runsCommands,
  wordOf,
} from '../parse/tree';
import * as ps from '../powershell/build';
import { directCalls } from '../powershell/rewrite';
import type { Expression, Statement } from '../powershell/tree';
import { lowerAssignment } from './assignments';
import { findShellBuiltin } from './builtins';
import { asStatement } from './conditions';
import { lowerInvocation } from './dispatch';
import { lowerArgument } from './fields';
import { isProgram, needsChild } from './forked';
import { noteCommandLocale } from './locale';
import { changesFileOrErrors, lowerRedirects, onlySilences, withRedirects } from './redirects';
import { branch, inBlock, type Scope, temporary } from './scope';
import { innermost, isCallTo, mayStop, STATUS, setStatus, succeed } from './shell';
import { simpleOutcome } from './simple-tests';
import { DECIDING, SUBSTITUTING } from './substitutions';
import { isTraced, isTracked, keepLastWord, traceWords } from './tracing';
import { startOfChild, startOfRedirected } from './traps';
import { readVariable, textOf } from './variables';
import { lowerString } from './words';

export function lowerSimple(command: Simple, scope: Scope, live: boolean): Statement[] {
  const holdsProcess = (word: Node): boolean => contains(word, (node) => node.kind === 'process');
  const substitutes =
    scope.unit.script.source.usage.processes > 0 &&
    (command.words.some(holdsProcess) || command.assignments.some(holdsProcess));
  if (!substitutes) return lowerParts(command, scope, live);
  return [ps.call('Use-Substitutions', ps.block(lowerParts(command, inBlock(scope), live)))];
}

function lowerParts(command: Simple, scope: Scope, live: boolean): Statement[] {
  const { words, redirects, assignments } = command;
  if (words.length === 0) return lowerAssignments(command, scope, live);
  noteCommandLocale(command, scope);
  const outcome = simpleOutcome(command, scope);
  if (outcome && outcome.test !== ps.TRUE && outcome.test !== ps.FALSE) return asStatement(outcome, live);
  if (commandName(command) === 'exec' && words.length === 1)
    return [ps.call('Set-Redirect', ...lowerRedirects(redirects, scope))];
  const around = (lower: (inner: Scope) => Statement[]): Statement[] =>
    withRedirects(redirects, scope, (redirected) => [
      ...startOfRedirected(command, redirects, scope),
      ...withEnvironment(assignments, redirected, lower),
    ]);
  const builtin = findShellBuiltin(command, scope);
  const early =
    builtin &&
    assignments.length > 0 &&
    words.find(
      (word) => word.kind === 'assignment' && word.value.kind === 'word' && expandsFirst(word.value, command, scope),
    );
  if (early)
    throw new Refusal('unsupported-syntax', 'This value would see the assignment in front of the command.', early);
  if (builtin) return around(builtin.bind(undefined, live));

  const contained = command !== scope.last && isProgram(command, scope) && needsChild(redirects, scope);
  // A word that ends the shell does so before a file is emptied, and before its message can be redirected.
  const stopsFirst = contained || redirects.some(changesFileOrErrors);
  const before: Statement[] = [];
  const args = words.map((given, at) => {
    const word = asWord(given);
    const argument = lowerArgument(word, scope);
    if (argument.literal !== undefined) return argument;
    if (!expandsFirst(word, command, scope) && !(stopsFirst && mayStop([argument.value], scope))) return argument;
    const kept = ps.variable(temporary(scope, `word${at}`));
    before.push(ps.assign(kept, argument.single ? argument.value : ps.collect([argument.value])));
    return argument.single
      ? { ...singleArgument([kept], word), mayHoldFlags: argument.mayHoldFlags }
      : { ...argument, value: kept, pieces: [kept] };
  });
  const run = around((inner) => lowerInvocation(args, command, inner, live));
  const traces = isCallTo(innermost(run.at(-1)), 'Invoke-Program') ? [] : traceWords(args, scope);
  const statements = [
    ...traces,
    ...(contained ? [ps.call('Invoke-Subshell', ps.block([...startOfChild(scope), ...run]))] : run),
    ...keepLastWord(args, scope),
  ];
  if (assignments.length === 0 || args.some((arg) => arg.single)) return [...before, ...statements];
  // Without a command after all, the assignments last.
  const any = ps.member(ps.collect(args.map((arg) => arg.value)), 'Count');
  return [...before, ps.when(any, statements, lowerAssignments(command, branch(scope), live))];
}

/** After `command` or a function named like a builtin, `name=value` is an ordinary word. */
export function asWord(node: Word | Assignment): Word {
  if (node.kind === 'word') return node;
  if (node.subscript || node.value.kind === 'array')
    throw new Refusal('unsupported-syntax', 'An array assignment is an argument here.', node);
  return wordOf([...literalWord(`${node.name}${node.append ? '+=' : '='}`, node).parts, ...node.value.parts], node);
}

/** Whether a word could see the command's own redirections or assignments, if it were expanded inside them. */
function expandsFirst(word: Word, { assignments, redirects }: Simple, scope: Scope): boolean {
  if (assignments.length + redirects.length === 0 && !isTracked(scope)) return false;
  const changes = (node: Node): boolean =>
    isArithmeticStore(node) ||
    ['output', 'process'].includes(node.kind) ||
    (node.kind === 'parameter' && node.name === 'RANDOM');
  if (isTracked(scope) && contains(word, changes)) return true;
  if (redirects.some((redirect) => interferes(word, redirect) || interferes(redirect, word))) return true;
  const names = new Set(assignments.map(({ name }) => name));
  const splits = word.parts.some((part) => part.kind !== 'literal' && 'quoted' in part && !part.quoted);
  const reads = contains(
    word,
    (node) =>
      ((node.kind === 'parameter' || node.kind === 'reference') && names.has(node.name)) ||
      (node.kind === 'tilde' && names.has('HOME')),
  );
  if (reads || (names.size > 0 && runsCommands(word)) || (splits && names.has('IFS'))) return true;
  const outputOnly =
    onlySilences(redirects) && redirects.every(({ descriptor, operator }) => /^1?>/.test(descriptor + operator));
  return (runsCommands(word) && !outputOnly) || (hasGlob(word) && !onlySilences(redirects));
}

/** `NAME=value command` */
function withEnvironment(
  assignments: readonly Assignment[],
  scope: Scope,
  lower: (inner: Scope) => Statement[],
): Statement[] {
  if (assignments.length === 0) return lower(scope);
  // One table holds values that cannot depend on each other, under names that differ by more than case.
  const end = assignments.findIndex((assignment, at) =>
    assignments
      .slice(0, at)
      .some(
        ({ name }) =>
          name.toLowerCase() === assignment.name.toLowerCase() ||
          runsCommands(assignment) ||
          contains(
            assignment,
            (node) => (node.kind === 'parameter' || node.kind === 'reference') && node.name === name,
          ),
      ),
  );
  const group = end < 0 ? assignments : assignments.slice(0, end);
  const entries = group.map((node): [string, Expression] => {
    if (node.subscript || node.value.kind === 'array')
      throw new Refusal('unsupported-syntax', 'An array cannot be assigned for one command.', node);
    const value = lowerString(node.value, scope);
    return [node.name, node.append ? ps.template([textOf(readVariable(node.name, scope, node)), value]) : value];
  });
  return [
    ps.call(
      'Use-Environment',
      ps.table(entries),
      ps.block(withEnvironment(assignments.slice(group.length), inBlock(scope), lower)),
    ),
  ];
}

/** Assignments alone. Their status is that of the last command substitution, or 0. */
function lowerAssignments({ assignments, redirects }: Simple, scope: Scope, live: boolean): Statement[] {
  const statements = flatMap(assignments, (node) => {
    const traced = isTraced(scope) && !node.subscript && node.value.kind === 'word';
    const store = lowerAssignment(node, scope, assignments.length === 1);
    return traced ? [...store, ps.call('Write-Trace', ps.parameter('Assigned', ps.text(node.name)))] : store;
  });
  const calls = directCalls(statements);
  const [decided, substituted] = [DECIDING, SUBSTITUTING].map((helpers) => helpers.some((name) => calls.has(name)));
  const targetDecides = redirects.some(({ target }) => target.parts.some((part) => part.kind === 'output'));
  const opened = redirects.length
    ? withRedirects(redirects, scope, () => (targetDecides ? [setStatus(STATUS)] : succeed(!decided && !substituted)))
    : [];
  if (decided) return [...statements, ...opened];
  if (!substituted) return [...statements, ...(opened.length ? opened : succeed(live))];
  const certain = assignments.some(({ value }) =>
    (value.kind === 'word' ? [value] : value.elements.map((element) => element.value)).some((word) =>
      word.parts.some((part) => part.kind === 'output'),
    ),
  );
  const looksBack = assignments.some((node) =>
    contains(node, (inner) => inner.kind === 'parameter' && inner.name === '?'),
  );
  return [...succeed(!certain && !looksBack), ...statements, setStatus(STATUS), ...opened];
}
