// `if` and `case`.
import { startsByReadingStatus } from '../analyse/status';
import type { Arm, CommandOf, List } from '../parse/ast';
import { commandName, commandsOf, literalText, runsCommands } from '../parse/tree';
import { globToRegex } from '../patterns';
import { matchesGlob, mayBeExtended } from '../patterns/operations';
import * as ps from '../powershell/build';
import type { Branch, Expression, Statement } from '../powershell/tree';
import { lowerListCondition } from './conditions';
import { lowerList } from './list';
import { branch, joinBranches, noteDeclared, type Scope, temporary } from './scope';
import { succeed } from './shell';
import { lowerPattern, lowerString, matchMode } from './words';

/** Whether control never reaches the end of the list. */
function leaves(list: List, scope: Scope): boolean {
  const last = commandsOf(list).at(-1);
  const name = last?.kind === 'simple' && last.redirects.length === 0 ? (commandName(last) ?? '') : '';
  if (scope.unit.facts.functions.has(name)) return false;
  if (name === 'break' || name === 'continue') return scope.loops.length > 0;
  return name === 'exit' || (name === 'return' && scope.function !== undefined);
}

/** The bodies of one `if` or `case`, and what is certain after it. */
class Alternatives {
  private readonly reachingEnd: Scope[] = [];
  private readonly declared: string[] = [];

  constructor(
    private readonly scope: Scope,
    private readonly live: boolean,
  ) {}

  lower(body: List, around = this.scope): Statement[] {
    const inner = branch(around);
    if (!leaves(body, inner)) this.reachingEnd.push(inner);
    const own = inner.function;
    const before = own?.declared;
    const statements = lowerList(body, inner, this.live);
    // The next body does not run after this one.
    if (own && before && own.declared !== before) {
      this.declared.push(...own.declared);
      own.declared = before;
    }
    return [...statements, ...succeed(this.live && commandsOf(body).length === 0)];
  }

  /** What runs when no body does. */
  none(): Statement[] | undefined {
    const body = this.lower([]);
    return body.length ? body : undefined;
  }

  finish(): void {
    joinBranches(this.scope, this.reachingEnd);
    noteDeclared(this.scope, this.declared);
  }
}

export function lowerIf({ clauses, otherwise }: CommandOf<'if'>, scope: Scope, live: boolean): Statement[] {
  const { facts, log } = scope.unit;
  const bodies = new Alternatives(scope, live);
  const branches = clauses.map((clause, at): Branch => {
    const seen =
      startsByReadingStatus(clause.body, facts) || startsByReadingStatus(clauses[at + 1]?.test ?? otherwise, facts);
    const { test, comments } = lowerListCondition(clause.test, at ? branch(scope) : scope, seen);
    return { test, body: [...comments, ...bodies.lower(clause.body)], line: log.lineOf(clause.pos) };
  });
  const rest = otherwise ? bodies.lower(otherwise) : bodies.none();
  bodies.finish();
  return [{ kind: 'if', branches, otherwise: rest }];
}

const isCatchAll = (arm: Arm): boolean =>
  arm.patterns.some(
    ({ parts: [part, ...rest] }) => part?.kind === 'literal' && !part.quoted && part.text === '*' && !rest.length,
  );

function armTest(arm: Arm, subject: Expression, scope: Scope): Expression {
  const tests = arm.patterns.map((pattern) =>
    matchesGlob(subject, lowerPattern(pattern, branch(scope)), matchMode(scope)),
  );
  return tests.reduce((left, right) => ps.binary(left, '-or', right));
}

/** Known patterns as one regular expression. A switch on plain text or wildcards would compare by culture. */
function armExpression({ patterns }: Arm, scope: Scope): Expression | undefined {
  const { extglob, maybeNoCase } = matchMode(scope);
  // The test for an absolute path also has to match a drive.
  if (maybeNoCase || patterns.map(literalText).some((text) => text === undefined || text === '/*')) return undefined;
  const globs = patterns.map(({ parts }) =>
    parts
      .map((part) => (part.kind !== 'literal' ? '' : part.quoted ? part.text.replace(/[^\w\s]/gu, '\\$&') : part.text))
      .join(''),
  );
  const pieces = globs.map((value) => ({ value, quoted: false }));
  if (mayBeExtended(pieces, { extglob, maybeNoCase })) return undefined;
  const choices = globs.map((glob) => globToRegex(glob, { extglob }));
  const dotted = choices.some((choice) => choice.startsWith('(?s)')) ? '(?s)' : '';
  const either = choices.map((choice) => choice.replace(/^\(\?s\)/, '')).join('|');
  if (/\(\?<\w/.test(either)) return undefined;
  if (choices.length === 1 && /^[^.\\]*\.\*$/.test(either)) return ps.text(`^${either.slice(0, -2)}`);
  return ps.text(`${dotted}^${choices.length > 1 ? `(${either})` : either}\\z`);
}

export function lowerCase(command: CommandOf<'case'>, scope: Scope, live: boolean): Statement[] {
  const subject = lowerString(command.subject, scope);
  const ordinary = command.arms.every((arm, at) => arm.terminator === ';;' || at === command.arms.length - 1);
  if (!ordinary || command.arms.some((arm) => arm.patterns.some(runsCommands)))
    return lowerFallingCase(command, subject, scope, live);

  const end = command.arms.findIndex(isCatchAll);
  const arms = end < 0 ? command.arms : command.arms.slice(0, end);
  const catchAll = command.arms[end];
  const inSwitch: Scope = { ...scope, nearest: undefined };
  const bodies = new Alternatives(scope, live);
  const branches = arms.map((arm, at): Branch => {
    const body = bodies.lower(arm.body, inSwitch);
    // A switch goes on to the arms below, so it has to be left where one of them could match too.
    const stop: Statement[] =
      leaves(arm.body, scope) || !mayMatchLater(arm, arms.slice(at + 1), scope) ? [] : [{ kind: 'break' }];

    return {
      test: armExpression(arm, scope) ?? ps.block([armTest(arm, ps.variable('_'), scope)]),
      body: [...body, ...stop],
      comments: arm.comments,
      line: scope.unit.log.lineOf(arm.pos),
    };
  });
  const otherwise = catchAll
    ? [...catchAll.comments.map(ps.comment), ...bodies.lower(catchAll.body, inSwitch)]
    : bodies.none();
  bodies.finish();
  return [
    {
      kind: 'switch',
      flags: ['Regex', 'CaseSensitive'],
      subject,
      branches,
      otherwise: otherwise ?? (branches.length ? undefined : []),
    },
  ];
}

function mayMatchLater(arm: Arm, later: readonly Arm[], scope: Scope): boolean {
  if (later.length === 0) return false;
  const texts = (one: Arm): (string | undefined)[] =>
    one.patterns.map(literalText).map((text) => (/[*?[(]/.test(text ?? '*') ? undefined : text));
  const own = texts(arm);
  return (
    matchMode(scope).maybeNoCase ||
    own.includes(undefined) ||
    later.some((other) => texts(other).some((text) => text === undefined || own.includes(text)))
  );
}

/** `;&` and `;;&`: a variable says whether the next arm is tested, run anyway or passed over. */
function lowerFallingCase({ arms }: CommandOf<'case'>, value: Expression, scope: Scope, live: boolean): Statement[] {
  const [subject, next] = [ps.variable(temporary(scope, 'subject')), ps.variable(temporary(scope, 'next'))];
  const is = (what: string): Expression => ps.binary(next, '-eq', ps.text(what));
  const steps = arms.flatMap((arm): Statement[] => {
    const test = ps.binary(
      is('run'),
      '-or',
      ps.binary(
        ps.binary(next, '-in', ps.list([ps.text('first'), ps.text('test')])),
        '-and',
        armTest(arm, subject, scope),
      ),
    );
    const seen =
      live || (arm.terminator !== ';;' && arms.some((other) => startsByReadingStatus(other.body, scope.unit.facts)));
    const body = [
      ...lowerList(arm.body, { ...branch(scope), depth: scope.depth + 1 }, seen),
      ...succeed(seen && commandsOf(arm.body).length === 0),
    ];
    const after = ps.assign(next, ps.text({ ';;': 'done', ';&': 'run', ';;&': 'test' }[arm.terminator]));
    return [
      ...arm.comments.map(ps.comment),
      { ...ps.when(test, [...body, after]), line: scope.unit.log.lineOf(arm.pos) },
    ];
  });
  return [
    ps.assign(subject, value),
    ps.assign(next, ps.text('first')),
    ...steps,
    ...(live ? [ps.when(is('first'), succeed(live))] : []),
  ];
}
