// What the parts of a find expression share while it is compiled.
import { Refusal } from '../../../findings/refusal';
import * as ps from '../../../powershell/build';
import type { Expression } from '../../../powershell/tree';
import type { Argument, Call } from '../../command';
import { oneWord } from '../../flags';

/** The parameters of the compiled expression: the file at hand, and the values worked out before the search. */
export const FILE_PARAMETER = '_file';
export const VALUES_PARAMETER = '_with';

export const FILE = ps.variable(FILE_PARAMETER);
export const PATH = ps.member(FILE, 'Path');
export const NAME = ps.member(FILE, 'Name');
export const ENTRY = ps.member(FILE, 'Entry');

/** One field of what stat knows about the file. */
export const status = (field: string): Expression => ps.member(ps.call('Get-FileStatus', ENTRY), field);

/** The time that find calls a, c or m. */
export function fileTime(letter: string): Expression {
  if (letter === 'c') return status('Changed');
  return ps.member(ENTRY, letter === 'a' ? 'LastAccessTimeUtc' : 'LastWriteTimeUtc');
}

export type RegexType = 'emacs' | 'basic' | 'extended';

/** Reads the arguments of a test, an action or an option, and gives its condition. */
export type Primary = (search: Search, name: string) => Expression;

export class Search {
  /** The parameters of the helper that walks the folders; a switch has no value. */
  readonly options = new Map<string, Expression | undefined>();
  readonly values: Expression[] = [];
  regexType: RegexType = 'emacs';
  /** Whether there is an action, which turns the implied -print off. */
  acts = false;
  quits = false;
  prunes = false;
  deletes = false;
  batches = 0;
  private readonly words: Argument[];

  constructor(readonly call: Call) {
    this.words = [...call.args];
  }

  get next(): Argument | undefined {
    return this.words[0];
  }

  take(): Argument | undefined {
    return this.words.shift();
  }

  /** Takes the next word if it is one of these. */
  accept(...literals: readonly string[]): boolean {
    return literals.includes(this.next?.literal ?? '') && this.take() !== undefined;
  }

  argument(primary: string): Argument {
    const word = this.take();
    if (!word) throw new Refusal('unsupported-usage', `find ${primary} needs an argument.`);
    return word.single ? word : oneWord(word);
  }

  /** An argument that decides what is compiled. */
  literal(primary: string): { readonly text: string; readonly refuse: () => never } {
    const { literal, place } = this.argument(primary);
    const refuse = (): never => {
      const what = literal ?? 'with an argument that is known only at run time';
      throw new Refusal('unsupported-usage', `find ${primary} ${what} is not translated.`, place);
    };
    return { text: literal ?? refuse(), refuse };
  }

  /** The next argument's value. */
  value(primary: string): Expression {
    return this.once(this.argument(primary).value);
  }

  /** A value that is worked out once, before the search, unless reading it again is all the same. */
  once(value: Expression): Expression {
    if (isPlain(value)) return value;
    return ps.index(ps.variable(VALUES_PARAMETER), ps.number(this.values.push(value) - 1));
  }
}

function isPlain(value: string | Expression): boolean {
  if (typeof value === 'string' || value.kind === 'text' || value.kind === 'variable') return true;
  return value.kind === 'template' && value.parts.every(isPlain);
}
