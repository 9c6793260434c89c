// The state of one pass over a program.
import { posixToRegex } from '../patterns';
import * as ps from '../powershell/build';
import type { Expression } from '../powershell/tree';
import { decodeRegex } from './escapes';
import { type Signature, SPECIAL, type Symbols, type Variable } from './symbols';
import { AwkError, type Splice } from './tree';
import { AWK } from './values';

/** An extended regular expression of awk as one of .NET. A mere test may take any match. */
export const awkRegex = (source: string, prefer: 'any' | 'longest'): string =>
  posixToRegex(decodeRegex(source), { extended: true, lenient: true, escapes: true, prefer });

export const isSpecial = (variable: Variable): boolean => variable.global && SPECIAL.has(variable.name);

export class Scope {
  /** The function being compiled. */
  function: Signature | undefined;
  section: 'begin' | 'rules' | 'end' | 'function' = 'begin';
  loops = 0;
  /** The labels that are jumped to. */
  readonly jumps = new Set<'record' | 'program'>();
  /** The values of FS and RS that are regular expressions, with their translations. */
  readonly separators = new Map<string, string>();
  hasUnknownSeparator = false;
  readonly splices = new Map<Splice, string>();
  private readonly temporaries = new Map<string, number>();

  constructor(readonly symbols: Symbols) {}

  lookUp(name: string): Variable {
    return this.function?.parameters.find((parameter) => parameter.name === name) ?? this.symbols.global(name);
  }

  scalar(name: string): Variable {
    const variable = this.lookUp(name);
    if (variable.array) throw new AwkError(`the array ${name} is used as a single value`);
    return variable;
  }

  array(name: string): Variable {
    const variable = this.lookUp(name);
    if (isSpecial(variable)) throw new AwkError(`${name} is used as an array`);
    this.symbols.mark(variable, 'array');
    return variable;
  }

  /** Where a variable lives. */
  storage(variable: Variable): Expression {
    if (isSpecial(variable) || (variable.global && variable.name === 'ARGV')) return ps.member(AWK, variable.name);
    if (variable.shared) return ps.index(ps.member(AWK, 'Variables'), ps.text(variable.name));
    return ps.variable(this.nameOf(variable));
  }

  nameOf(variable: Variable): string {
    return `_${this.symbols.spell(variable.global ? 'global' : 'parameter', variable.name)}`;
  }

  temporary(name: string): Expression {
    return ps.variable(`_${this.fresh(name)}`);
  }

  /** The run-time value of a token that holds values of the shell. */
  spliced(splice: Splice): Expression {
    const source = splice.pieces.find((piece) => typeof piece !== 'string');
    const wanted = source?.kind === 'variable' && /^[A-Za-z]\w*$/.test(source.name) ? source.name : 'value';
    const name = this.splices.get(splice) ?? this.fresh(wanted);
    this.splices.set(splice, name);
    return ps.member(ps.member(AWK, 'Spliced'), name);
  }

  /** Records a value that FS or RS is given: undefined when only run time knows it. */
  addSeparator(text: string | undefined): void {
    if (text === undefined) this.hasUnknownSeparator = true;
    else if (text.length > 1) this.separators.set(text, awkRegex(text, 'longest'));
  }

  private fresh(name: string): string {
    const count = (this.temporaries.get(name) ?? 0) + 1;
    this.temporaries.set(name, count);
    return this.symbols.spell(`temporary ${count}`, name);
  }
}
