// What is known of a program's variables and functions. Facts only grow, and the program is compiled until they rest.
import { AwkError, type Program } from './tree';
import { joinKinds, type Kind } from './values';

export interface Variable {
  readonly name: string;
  readonly global: boolean;
  /** Of the variable, or of the elements of an array. */
  kind: Kind;
  array?: boolean;
  assigned?: boolean;
  /** The program asks which elements the array has, so merely reading one must create it. */
  inspected?: boolean;
  /** Assigned by a function or an operand, neither of which can reach the program's own PowerShell variables. */
  shared?: boolean;
}

export interface Signature {
  readonly name: string;
  readonly parameters: readonly Variable[];
  readonly result: Variable;
}

/** The variables that the runtime keeps. They always hold their own kind. */
export const SPECIAL: ReadonlyMap<string, Kind> = new Map([
  ...['NR', 'FNR', 'NF', 'RSTART', 'RLENGTH', 'ARGC'].map((name) => [name, 'integer'] as const),
  ...['FS', 'OFS', 'RS', 'ORS', 'SUBSEP', 'CONVFMT', 'OFMT', 'FILENAME'].map((name) => [name, 'string'] as const),
]);
const GAWK_ONLY = /^(IGNORECASE|BEGINFILE|ENDFILE|PROCINFO|FPAT|FIELDWIDTHS|RT|ARGIND|ERRNO|SYMTAB|FUNCTAB)$/;

export class Symbols {
  readonly globals = new Map<string, Variable>();
  readonly functions = new Map<string, Signature>();
  /** The fields, as if they were an array. */
  readonly fields: Variable = { name: '$', global: false, kind: 'input' };
  /** Grows with every new fact. */
  version = 0;
  private readonly spellings = new Map<string, string>();
  private readonly taken = new Set<string>();

  constructor(program: Program) {
    const local = (name: string): Variable => ({ name, global: false, kind: 'unset' });
    for (const { name, parameters } of program.functions) {
      if (this.functions.has(name)) throw new AwkError(`the function ${name} is defined twice`);
      this.functions.set(name, { name, parameters: parameters.map(local), result: local(name) });
    }
  }

  global(name: string): Variable {
    if (GAWK_ONLY.test(name)) throw new AwkError(`${name} exists only in gawk`);
    if (this.functions.has(name)) throw new AwkError(`the function ${name} is used as a variable`);
    const array = name === 'ARGV' || name === 'ENVIRON';
    const found = this.globals.get(name) ?? {
      name,
      global: true,
      array,
      kind: array ? 'input' : (SPECIAL.get(name) ?? 'unset'),
    };
    this.globals.set(name, found);
    return found;
  }

  mark(variable: Variable, fact: 'array' | 'assigned' | 'inspected' | 'shared'): void {
    if (!variable[fact]) this.version++;
    variable[fact] = true;
  }

  widen(variable: Variable, kind: Kind): void {
    const joined = joinKinds(variable.kind, kind);
    if (joined !== variable.kind) this.version++;
    variable.kind = joined;
  }

  /** Frees the names that an earlier pass took. */
  forgetSpellings(): void {
    this.spellings.clear();
    this.taken.clear();
  }

  /** A name of its own for each pair of a purpose and a name, although PowerShell ignores case. */
  spell(purpose: string, name: string): string {
    const key = `${purpose} ${name}`;
    let spelling = this.spellings.get(key);
    if (spelling) return spelling;
    spelling = name;
    for (let count = 2; this.taken.has(spelling.toLowerCase()) || /^awk$/i.test(spelling); count++)
      spelling = name + count;
    this.taken.add(spelling.toLowerCase());
    this.spellings.set(key, spelling);
    return spelling;
  }
}
