// An awk program as it is written.
import { Refusal } from '../findings/refusal';
import type { Expression } from '../powershell/tree';

/** A token that holds values of the shell. */
export interface Splice {
  /** An `unsigned` number stands where a sign would be read as an operator. */
  readonly form: 'number' | 'unsigned' | 'string' | 'regex';
  /** The token's text, without its quotes or slashes. */
  readonly pieces: readonly (string | Expression)[];
}

export type Arithmetic = '+' | '-' | '*' | '/' | '%' | '^';
export type Comparison = '<' | '<=' | '==' | '!=' | '>=' | '>';

export type Target =
  | { readonly kind: 'variable'; readonly name: string }
  | { readonly kind: 'element'; readonly array: string; readonly keys: readonly Term[] }
  | { readonly kind: 'field'; readonly index: Term };

export type Term =
  | Target
  | { readonly kind: 'number'; readonly value: number }
  | { readonly kind: 'string'; readonly value: string }
  | { readonly kind: 'regex'; readonly source: string }
  | { readonly kind: 'splice'; readonly splice: Splice }
  | { readonly kind: 'group'; readonly items: readonly Term[] }
  | { readonly kind: 'unary'; readonly operator: '!' | '-' | '+'; readonly operand: Term }
  | { readonly kind: 'arithmetic'; readonly operator: Arithmetic; readonly left: Term; readonly right: Term }
  | { readonly kind: 'compare'; readonly operator: Comparison; readonly left: Term; readonly right: Term }
  | { readonly kind: 'logic'; readonly operator: '&&' | '||'; readonly left: Term; readonly right: Term }
  | { readonly kind: 'match'; readonly negated: boolean; readonly left: Term; readonly right: Term }
  | { readonly kind: 'concat'; readonly items: readonly Term[] }
  | { readonly kind: 'in'; readonly keys: readonly Term[]; readonly array: string }
  | { readonly kind: 'choice'; readonly test: Term; readonly yes: Term; readonly no: Term }
  | { readonly kind: 'assign'; readonly operator?: Arithmetic; readonly target: Target; readonly value: Term }
  | { readonly kind: 'step'; readonly operator: '++' | '--'; readonly prefix: boolean; readonly target: Target }
  | { readonly kind: 'getline'; readonly target?: Target; readonly file?: Term }
  | { readonly kind: 'builtin'; readonly name: string; readonly args: readonly Term[] }
  | { readonly kind: 'call'; readonly name: string; readonly args: readonly Term[] };

export interface Redirection {
  readonly operator: '>' | '>>' | '|';
  readonly target: Term;
}

export type Block = readonly Action[];

export type Action =
  | { readonly kind: 'term'; readonly term: Term }
  | { readonly kind: 'print' | 'printf'; readonly args: readonly Term[]; readonly to?: Redirection }
  | { readonly kind: 'block'; readonly body: Block }
  | { readonly kind: 'if'; readonly branches: readonly { test: Term; body: Block }[]; readonly otherwise?: Block }
  | { readonly kind: 'while' | 'do'; readonly test: Term; readonly body: Block }
  | { readonly kind: 'for'; readonly start?: Term; readonly test?: Term; readonly step?: Term; readonly body: Block }
  | { readonly kind: 'each'; readonly variable: string; readonly array: string; readonly body: Block }
  | { readonly kind: 'delete'; readonly array: string; readonly keys?: readonly Term[] }
  | { readonly kind: 'exit' | 'return'; readonly value?: Term }
  | { readonly kind: 'break' | 'continue' | 'next' | 'nextfile' }
  | Comment;

export interface Comment {
  readonly kind: 'comment';
  readonly text: string;
}

export interface Rule {
  /** With `until`, the start of a range. */
  readonly pattern?: Term;
  readonly until?: Term;
  readonly body: Block;
  readonly comments: readonly Comment[];
}

export interface UserFunction {
  readonly name: string;
  readonly parameters: readonly string[];
  readonly body: Block;
  readonly comments: readonly Comment[];
}

export interface Program {
  readonly functions: readonly UserFunction[];
  readonly begin: readonly Rule[];
  readonly rules: readonly Rule[];
  readonly end: readonly Rule[];
}

/** The program is malformed, or asks for something that is not compiled. */
export class AwkError extends Refusal {
  constructor(reason: string) {
    super('unsupported-usage', `The awk program is not translated: ${reason}.`);
  }
}

/** Every awk would reject the program. */
export class AwkSyntaxError extends AwkError {}

export const RECORD: Target = { kind: 'field', index: { kind: 'number', value: 0 } };

export const isTarget = (term: Term): term is Target => ['variable', 'element', 'field'].includes(term.kind);

export const isRecord = (term: Term): boolean =>
  term.kind === 'field' && term.index.kind === 'number' && term.index.value === 0;
