// Compiles an awk program to the script block that Invoke-Awk runs.
import * as ps from '../powershell/build';
import type { Expression, Statement } from '../powershell/tree';
import { compileBlock } from './actions';
import { isSpecial, Scope } from './scope';
import { Symbols } from './symbols';
import { compileTest, functionName } from './terms';
import { AwkError, type Program, type Rule, type Splice, type UserFunction } from './tree';
import { AWK } from './values';

/** An assignment on the command line. */
export interface Setting {
  readonly name: string;
  /** With its escapes decoded, when it is known. */
  readonly text: string | undefined;
  /** Whether it stands among the files, and so happens while the program runs. */
  readonly operand: boolean;
}

export interface CompiledAwk {
  readonly block: Expression;
  /** The tokens that hold values of the shell, by the names that the block reads them under. */
  readonly splices: ReadonlyMap<Splice, string>;
}

const MAX_PASSES = 100;

function applySettings(settings: readonly Setting[], scope: Scope): void {
  for (const { name, text, operand } of settings) {
    const variable = scope.scalar(name);
    if (isSpecial(variable) && variable.kind === 'integer') throw new AwkError(`${name} is set on the command line`);
    scope.symbols.mark(variable, 'assigned');
    if (name === 'FS' || name === 'RS') scope.addSeparator(text);
    if (isSpecial(variable)) continue;
    scope.symbols.widen(variable, 'input');
    if (operand) scope.symbols.mark(variable, 'shared');
  }
}

function compileFunction({ name, body, comments }: UserFunction, scope: Scope): Statement[] {
  scope.function = scope.symbols.functions.get(name);
  const parameters = scope.function?.parameters ?? [];
  const ownArrays = parameters
    .filter((parameter) => parameter.array)
    .map((parameter) => scope.storage(parameter))
    .map((array) => ps.when(ps.binary(ps.NULL, '-eq', array), [ps.assign(array, ps.call('New-AwkArray'))]));
  const statements = [...ownArrays, ...compileBlock(body, scope)];
  scope.function = undefined;
  const names = parameters.map((parameter) => scope.nameOf(parameter));
  return [...comments, { kind: 'function', name: functionName(name, scope), parameters: names, body: statements }];
}

function compileRule({ pattern, until, body, comments }: Rule, scope: Scope, ranges: Expression[]): Statement[] {
  if (!pattern) return [...comments, ...compileBlock(body, scope)];
  const test = compileTest(pattern, scope);
  if (!until) return [...comments, ps.when(test, compileBlock(body, scope))];
  const inside = scope.temporary('inRange');
  ranges.push(inside);
  const stay = ps.assign(inside, ps.unary('-not', compileTest(until, scope)));
  return [...comments, ps.when(ps.binary(inside, '-or', test), [stay, ...compileBlock(body, scope)])];
}

/** Gives every variable its first value, so that none of an outer scope shows through. */
function declarations(settings: readonly Setting[], scope: Scope, ranges: readonly Expression[]): Statement[] {
  const statements: Statement[] = [];
  const unset = [...ranges];
  for (const variable of scope.symbols.globals.values()) {
    const storage = scope.storage(variable);
    if (storage.kind !== 'variable') continue;
    if (variable.array) {
      statements.push(ps.assign(storage, ps.call(variable.name === 'ENVIRON' ? 'Get-AwkEnvironment' : 'New-AwkArray')));
    } else if (settings.some(({ name }) => name === variable.name)) {
      statements.push(ps.assign(storage, ps.index(ps.member(AWK, 'Variables'), ps.text(variable.name))));
    } else unset.push(storage);
  }
  for (let at = 0; at < unset.length; at += 6) {
    statements.push(unset.slice(at, at + 6).reduceRight((value, target) => ps.assign(target, value), ps.NULL));
  }
  for (const [text, pattern] of scope.separators) {
    statements.push(ps.assign(ps.index(ps.member(AWK, 'Patterns'), ps.text(text)), ps.text(pattern)));
  }
  if (scope.hasUnknownSeparator) {
    statements.push(ps.assign(ps.member(AWK, 'Translate'), ps.block([ps.call('Get-AwkRegex', ps.splat('args'))])));
  }
  return statements;
}

function compilePass(program: Program, settings: readonly Setting[], scope: Scope): Statement[] {
  const ranges: Expression[] = [];
  const section = (name: 'begin' | 'rules' | 'end'): Statement[] => {
    scope.section = name;
    return program[name].flatMap((rule) => compileRule(rule, scope, ranges));
  };
  applySettings(settings, scope);
  const [begin, rules] = [section('begin'), section('rules')];
  scope.section = 'function';
  const functions = program.functions.flatMap((definition) => compileFunction(definition, scope));
  const exitsEarly = scope.jumps.has('program');
  const end = section('end');
  const label = scope.jumps.has('record') ? 'record' : undefined;
  const reads = program.rules.length > 0 || program.end.length > 0;
  const main: Statement[] = reads ? [{ kind: 'while', label, test: ps.call('Read-AwkRecord'), body: rules }] : [];
  // Invoke-Awk has a loop of this name too, which exit leaves from END, or when there is no END to run.
  const beforeEnd: Statement[] =
    exitsEarly && end.length
      ? [{ kind: 'do', label: 'program', body: [...begin, ...main], test: ps.FALSE }]
      : [...begin, ...main];
  const body = [...declarations(settings, scope, ranges), ...functions, ...beforeEnd, ...end];
  return body.at(-1)?.kind === 'break' ? body.slice(0, -1) : body;
}

export function compileAwk(program: Program, settings: readonly Setting[]): CompiledAwk {
  const symbols = new Symbols(program);
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const known = symbols.version;
    symbols.forgetSpellings();
    const scope = new Scope(symbols);
    const body = compilePass(program, settings, scope);
    if (symbols.version === known)
      return { block: { kind: 'block', parameters: ['_awk'], body }, splices: scope.splices };
  }
  throw new AwkError('its variables depend on each other too deeply');
}
