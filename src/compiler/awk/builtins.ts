// The built-in functions of awk.
import * as ps from '../powershell/build';
import type { Expression } from '../powershell/tree';
import type { Effect } from './changes';
import { compilePlace } from './places';
import { awkRegex, type Scope } from './scope';
import { compileRegex, compileTerm, isRegex } from './terms';
import { AwkError, isTarget, RECORD, type Term } from './tree';
import { AWK, type Kind, numberValue, toDouble, toNumber, toPiece, toStored, toText, type Value } from './values';

interface Helper {
  readonly helper: string;
  /** A letter for each argument, `t`ext or `n`umber; a capital for one that may be left out. */
  readonly takes: string;
  readonly gives: Kind;
}

const HELPERS: ReadonlyMap<string, Helper> = new Map([
  ['substr', { helper: 'Get-AwkSubstring', takes: 'tnN', gives: 'string' }],
  ['index', { helper: 'Find-AwkText', takes: 'tt', gives: 'integer' }],
  ['rand', { helper: 'Get-AwkRandom', takes: '', gives: 'number' }],
  ['srand', { helper: 'Set-AwkSeed', takes: 'N', gives: 'number' }],
  ['close', { helper: 'Close-AwkFile', takes: 't', gives: 'integer' }],
  ['strftime', { helper: 'Format-AwkTime', takes: 'TNN', gives: 'string' }],
]);
const MATH: ReadonlyMap<string, string> = new Map([
  ['sin', 'Sin'],
  ['cos', 'Cos'],
  ['atan2', 'Atan2'],
  ['exp', 'Exp'],
  ['log', 'Log'],
  ['sqrt', 'Sqrt'],
  ['int', 'Truncate'],
]);

const pure = (code: Expression, kind: Kind): Effect => ({ statements: [], result: { code, kind } });

function checkCount(name: string, args: readonly Term[], least: number, most = least): void {
  if (args.length < least || args.length > most) throw new AwkError(`${name} is given ${args.length} arguments`);
}

/** A format of nothing but %s, and %d for integers, is a template. */
function fillPlainly(format: string, values: readonly Value[]): Expression | undefined {
  const rest = [...values];
  const pieces = (format.match(/%.?|[^%]+/gs) ?? []).map((part) => {
    if (part === '%%') return '%';
    if (!part.startsWith('%')) return part;
    const value = rest.shift();
    if (part === '%s') return value && toPiece(value);
    return part === '%d' && value?.kind === 'integer' ? toPiece({ code: toNumber(value), kind: 'integer' }) : undefined;
  });
  return rest.length === 0 && pieces.every((piece) => piece !== undefined) ? ps.template(pieces) : undefined;
}

/** The text of `printf` or `sprintf`. */
export function compileFormat(args: readonly Term[], scope: Scope): Expression {
  const [first, ...values] = args.map((arg) => compileTerm(arg, scope));
  if (!first) throw new AwkError('printf has no format');
  const format = first.code.kind === 'text' ? first.code.value : undefined;
  const plain = format === undefined ? undefined : fillPlainly(format, values);
  // Only %c tells a string from input that looks like a number.
  const tells = format === undefined || /%[^a-z%]*c/i.test(format);
  return (
    plain ??
    ps.call('Format-AwkText', toPiece(first), ...values.map((value) => toStored(value, tells ? 'any' : value.kind)))
  );
}

function length(subject: Term, scope: Scope): Effect {
  const variable = subject.kind === 'variable' ? scope.lookUp(subject.name) : undefined;
  if (!variable?.array) return pure(ps.call('Get-AwkLength', toPiece(compileTerm(subject, scope))), 'integer');
  scope.symbols.mark(variable, 'inspected');
  return pure(ps.method(scope.storage(variable), 'get_Count'), 'integer');
}

function split(
  [text = RECORD, name, separator = { kind: 'variable', name: 'FS' }]: readonly Term[],
  scope: Scope,
): Effect {
  if (name?.kind !== 'variable') throw new AwkError('split needs the name of an array');
  const array = scope.array(name.name);
  scope.symbols.widen(array, 'input');
  const call = ps.call('Split-AwkInto', scope.storage(array), toPiece(compileTerm(text, scope)));
  const by = (parameter: string, value: Expression): Effect =>
    pure({ ...call, args: [...call.args, ps.parameter(parameter, value)] }, 'integer');
  if (isRegex(separator)) return by('Pattern', compileRegex(separator, scope, 'longest'));
  if (separator.kind === 'string' && separator.value.length > 1)
    return by('Pattern', ps.text(awkRegex(separator.value, 'longest')));
  if (separator.kind !== 'string' && !(separator.kind === 'variable' && separator.name === 'FS'))
    scope.addSeparator(undefined);
  return by('Separator', toPiece(compileTerm(separator, scope)));
}

function substitute(
  all: boolean,
  [pattern = RECORD, replacement = RECORD, target = RECORD]: readonly Term[],
  scope: Scope,
): Effect {
  if (!isTarget(target)) throw new AwkError('sub and gsub need a variable, an element or a field to change');
  const place = compilePlace(target, scope);
  const how = [compileRegex(pattern, scope, 'longest'), toPiece(compileTerm(replacement, scope))];
  const edit = ps.call('Edit-AwkText', toPiece(place.value), ...how, ...(all ? [ps.parameter('All')] : []));
  return {
    statements: [...place.setup, ps.when(edit, [place.store({ code: ps.member(AWK, 'Edited'), kind: 'string' })])],
    result: { code: ps.member(AWK, 'Edits'), kind: 'integer' },
  };
}

export function compileBuiltin(name: string, args: readonly Term[], scope: Scope): Effect {
  const [first = RECORD, second = RECORD] = args;
  const listed = HELPERS.get(name);
  if (listed) {
    checkCount(name, args, listed.takes.replace(/[TN]/g, '').length, listed.takes.length);
    const codes = args.map((arg, at) =>
      (/t/i.test(listed.takes.charAt(at)) ? toPiece : toNumber)(compileTerm(arg, scope)),
    );
    return pure(ps.call(listed.helper, ...codes), listed.gives);
  }
  const math = MATH.get(name);
  if (math) {
    checkCount(name, args, name === 'atan2' ? 2 : 1);
    return pure(ps.method(ps.type('Math'), math, ...args.map((arg) => toDouble(compileTerm(arg, scope)))), 'number');
  }
  switch (name) {
    case 'length':
      checkCount(name, args, 0, 1);
      return length(first, scope);
    case 'split':
      checkCount(name, args, 2, 3);
      return split(args, scope);
    case 'sub':
    case 'gsub':
      checkCount(name, args, 2, 3);
      return substitute(name === 'gsub', args, scope);
    case 'match':
      checkCount(name, args, 2);
      return pure(
        ps.call('Find-AwkMatch', toPiece(compileTerm(first, scope)), compileRegex(second, scope, 'longest')),
        'integer',
      );
    case 'sprintf':
      return pure(compileFormat(args, scope), 'string');
    case 'tolower':
    case 'toupper':
      checkCount(name, args, 1);
      return pure(
        ps.method(toText(compileTerm(first, scope)), name === 'tolower' ? 'ToLowerInvariant' : 'ToUpperInvariant'),
        'string',
      );
    case 'systime':
      checkCount(name, args, 0);
      return pure(
        ps.cast('double', ps.method(ps.member(ps.type('DateTimeOffset'), 'UtcNow'), 'ToUnixTimeSeconds')),
        'number',
      );
    default:
      // Files are written at once, so fflush and system("") have only the standard output to send.
      if (name === 'system' && (first.kind !== 'string' || first.value !== ''))
        throw new AwkError('system needs a shell');
      return { statements: [ps.call('Send-AwkOutput')], result: numberValue(0) };
  }
}
