// What the whole script does with its variables, functions and options, wherever and whether it runs.
import type { Arithmetic, CommandOf, Word } from '../parse/ast';

export interface Write {
  /** What is assigned. Undefined when only run time knows, as with `read`. */
  readonly value: Word | Arithmetic | undefined;
  /** The function it stands in. */
  readonly within: string | undefined;
  /** Whether it may run again: in a loop or a trap. */
  readonly repeats: boolean;
  /** Whether it declares a local. */
  readonly local: boolean;
  readonly pos: number;
}

export class VariableFacts {
  readonly writes: Write[] = [];
  /** The declarations that make it read-only. */
  readonly locks: Write[] = [];
  /** The letters that `declare` and its like give it. */
  readonly attributes = new Set<string>();
  /** The functions that declare it local. */
  readonly localIn = new Set<string>();
  /** Declared local without a value, which hides whatever was set before. */
  hidden = false;
  unset = false;
  /** Used as an array in any way. */
  subscripted = false;
  /** Assigned or unset by element, so it may have gaps. */
  sparse = false;
  /** Assigned for one command, which makes it a string whatever it was. */
  prefixed = false;
  inArithmetic = false;
}

export class FunctionFacts {
  readonly definitions: CommandOf<'function'>[] = [];
  /** Every known word in its body, any of which may be a function that it calls. */
  readonly mentions = new Set<string>();
  /** Whether it starts by reading its caller's status, once that has been asked. */
  readsStatus?: boolean;
  /** Runs a command whose name is not known. */
  callsAnything = false;
  readonly locals = new Set<string>();
  /** Declares locals whose names are not known, or makes the options local. */
  declaresAnything = false;
  /** Sets the C locale, for more than one command. */
  bytewise = false;
  /** Defined by a command of the top level, outside any condition. */
  unconditional = false;
  unset = false;
}

export class Facts {
  readonly variables = new Map<string, VariableFacts>();
  readonly functions = new Map<string, FunctionFacts>();
  /** Options of `set` and `shopt` that are ever turned on. */
  readonly options = new Set<string>();
  /** Signals and events that get a trap. */
  readonly traps = new Set<string>();
  /** The words of every literal text in the script. */
  readonly words = new Set<string>();
  /** Those of the words that stand as an argument or a value, and so may become a command at run time. */
  readonly passedWords = new Set<string>();
  /** The known names of its commands. */
  readonly calledNames = new Set<string>();
  /** Variables that are expanded. */
  readonly readNames = new Set<string>();
  /** Reads FUNCNAME or its like beyond the running function. */
  readsCallStack = false;
  /** Runs `eval` on text that is built at run time. */
  evaluates = false;
  /** Keeps `$FUNCNAME` in a text, unexpanded. */
  quotesFunctionName = false;
  /** Variables that trap handlers read. */
  readonly readInTraps = new Set<string>();
  /** The handlers of all traps, as if they were one function that any other may call. */
  readonly handlers: Pick<FunctionFacts, 'mentions' | 'callsAnything'> = { mentions: new Set(), callsAnything: false };
  /** Runs a command whose name comes out of a value. */
  dispatches = false;
  /** Whether such a command may read the status that it starts with. */
  unknownReadsStatus = false;
  /** Turns `set -e` on in a function or a substitution. */
  setsErrexitInside = false;
  /** Loads other files, which share its variables and functions. */
  sources = false;
  /** One of them may be a script, and so may set options. */
  sourcesScript = false;
  /** Is there to be sourced: it has a function that it never calls, or has functions and asks whether it was sourced. */
  library = false;
  /** Assigns variables whose names are not known. */
  assignsAnything = false;
  unsetsAnything = false;
  /** Any variable may have an attribute: from `set -a` (around `source` it needs none), or from a declaration by value. */
  marksAnything = false;
  /** Any variable may be a local of some function. */
  hidesAnything = false;
  /** Prints declarations or attributes. */
  inspectsVariables = false;
  /** Has arithmetic that looks meant to overflow, such as a hash. */
  wraps = false;
  /** Has `IFS=... read`, which counts as no write of `IFS`, since nothing else sees the value. */
  splitsForRead = false;
  /** Spells `name[@]` somewhere, so `${!reference}` may be a list. */
  namesLists = false;
  /** Passes a word that starts with a dash to one of its own functions, or to `set --`. */
  passesFlags = false;

  variable(name: string): VariableFacts {
    const known = this.variables.get(name) ?? new VariableFacts();
    this.variables.set(name, known);
    return known;
  }

  function(name: string): FunctionFacts {
    const known = this.functions.get(name) ?? new FunctionFacts();
    this.functions.set(name, known);
    return known;
  }

  /** Whether code in another file may read and write this script's variables, and call its functions. */
  get shared(): boolean {
    return this.sources || this.library;
  }
}
