// Compiles the statements of awk.
import * as ps from '../powershell/build';
import type { Expression, Statement } from '../powershell/tree';
import { compileBuiltin, compileFormat } from './builtins';
import { compileChange } from './changes';
import { admit, compileKey, compilePlace } from './places';
import type { Scope } from './scope';
import { compileTerm, compileTest } from './terms';
import { type Action, AwkError, type Block, RECORD, type Redirection, type Term } from './tree';
import { AWK, toNumber, toPiece } from './values';

const discard = (code: Expression): Statement => ps.assign(ps.NULL, code);

/** A term whose value is not used. */
function perform(term: Term, scope: Scope): readonly Statement[] {
  if (term.kind === 'assign' || term.kind === 'step' || term.kind === 'getline') {
    return compileChange(term, scope, false).statements;
  }
  if (term.kind !== 'builtin') return [discard(compileTerm(term, scope).code)];
  const { statements, result } = compileBuiltin(term.name, term.args, scope);
  return statements.length ? statements : [discard(result.code)];
}

/** The start or the step of a `for` loop. */
function performInline(term: Term | undefined, scope: Scope): Expression | undefined {
  if (!term) return undefined;
  const statements = perform(term, scope);
  const [only] = statements;
  return statements.length === 1 && (only?.kind === 'assign' || only?.kind === 'step')
    ? only
    : ps.subexpression(statements);
}

function printedLine(args: readonly Term[], scope: Scope): Expression {
  const changed = (name: string): boolean => scope.symbols.global(name).assigned === true;
  const format = changed('OFMT') || changed('CONVFMT') ? [ps.member(AWK, 'OFMT')] : [];
  const pieces = (args.length ? args : [RECORD]).map((arg) => toPiece(compileTerm(arg, scope), ...format));
  const separator = changed('OFS') ? ps.member(AWK, 'OFS') : ' ';
  const [only] = pieces;
  return only && pieces.length === 1 ? only : ps.template(pieces.flatMap((piece, at) => [at ? separator : '', piece]));
}

function writeTo({ operator, target }: Redirection, text: Expression, scope: Scope): Statement {
  if (operator !== '|') {
    const append = operator === '>>' ? [ps.parameter('Append')] : [];
    return ps.call('Write-AwkFile', toPiece(compileTerm(target, scope)), text, ...append);
  }
  if (target.kind === 'string' && /^cat +1?> *&2 *$/.test(target.value))
    return ps.call('Write-AwkFile', '/dev/stderr', text);
  throw new AwkError('print writes to a command, which needs a shell; pipe the output of awk instead');
}

function print({ kind, args, to }: Action & { kind: 'print' | 'printf' }, scope: Scope): Statement {
  const text = kind === 'print' ? printedLine(args, scope) : compileFormat(args, scope);
  if (!to) return ps.call(kind === 'print' ? 'Write-AwkLine' : 'Write-AwkText', text);
  return writeTo(to, kind === 'print' ? ps.template([text, ps.member(AWK, 'ORS')]) : text, scope);
}

function loopBody(body: Block, scope: Scope): Statement[] {
  scope.loops++;
  const statements = compileBlock(body, scope);
  scope.loops--;
  return statements;
}

function each({ variable, array, body }: Action & { kind: 'each' }, scope: Scope): Statement {
  const table = scope.array(array);
  scope.symbols.mark(table, 'inspected');
  const items = ps.collect([ps.method(scope.storage(table), 'get_Keys')]);
  const place = compilePlace({ kind: 'variable', name: variable }, scope);
  const direct = place.direct?.kind === 'variable' && place.value.kind === 'string' ? place.direct : undefined;
  const key = direct ?? scope.temporary('key');
  const store = place.store({ code: key, kind: 'string' });
  return { kind: 'foreach', variable: key, items, body: [...(direct ? [] : [store]), ...loopBody(body, scope)] };
}

function next(kind: 'next' | 'nextfile', scope: Scope): Statement[] {
  if (scope.section === 'begin' || scope.section === 'end') throw new AwkError(`${kind} stands in BEGIN or END`);
  scope.jumps.add('record');
  return [...(kind === 'nextfile' ? [ps.call('Close-AwkSource')] : []), { kind: 'continue', label: 'record' }];
}

function compileAction(action: Action, scope: Scope): readonly Statement[] {
  switch (action.kind) {
    case 'comment':
      return [action];
    case 'term':
      return perform(action.term, scope);
    case 'print':
    case 'printf':
      return [print(action, scope)];
    case 'block':
      return compileBlock(action.body, scope);
    case 'if': {
      const branches = action.branches.map(({ test, body }) => ({
        test: compileTest(test, scope),
        body: compileBlock(body, scope),
      }));
      return [{ kind: 'if', branches, otherwise: action.otherwise && compileBlock(action.otherwise, scope) }];
    }
    case 'while':
    case 'do':
      return [{ kind: action.kind, test: compileTest(action.test, scope), body: loopBody(action.body, scope) }];
    case 'for': {
      const start = performInline(action.start, scope);
      const test = action.test && compileTest(action.test, scope);
      return [
        { kind: 'for', start, test, step: performInline(action.step, scope), body: loopBody(action.body, scope) },
      ];
    }
    case 'each':
      return [each(action, scope)];
    case 'delete': {
      const table = scope.storage(scope.array(action.array));
      return [
        action.keys ? discard(ps.method(table, 'Remove', compileKey(action.keys, scope))) : ps.method(table, 'Clear'),
      ];
    }
    case 'exit': {
      scope.jumps.add('program');
      const status = action.value
        ? [ps.assign(ps.member(AWK, 'Status'), toNumber(compileTerm(action.value, scope)))]
        : [];
      return [...status, { kind: 'break', label: 'program' }];
    }
    case 'return':
      if (!scope.function) throw new AwkError('return stands outside a function');
      return [
        {
          kind: 'return',
          value: action.value && admit(scope.function.result, compileTerm(action.value, scope), scope),
        },
      ];
    case 'break':
    case 'continue':
      if (!scope.loops) throw new AwkError(`${action.kind} stands outside a loop`);
      return [{ kind: action.kind }];
    case 'next':
    case 'nextfile':
      return next(action.kind, scope);
  }
}

export const compileBlock = (block: Block, scope: Scope): Statement[] =>
  block.flatMap((action) => compileAction(action, scope));
