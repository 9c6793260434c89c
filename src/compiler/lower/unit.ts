// What the lowering of one script shares: its facts, its names and its findings.
import { collectFacts } from '../analyse/collect';
import { assignedEarly } from '../analyse/early';
import type { Facts } from '../analyse/facts';
import { NameTable } from '../analyse/names';
import { needsSourceName } from '../analyse/own-name';
import { multipliesItself, type Traits, traitsOf } from '../analyse/variables';
import type { FindingLog } from '../findings/log';
import type { TranslateOptions } from '../options';
import type { Script } from '../parse/parse';
import type { Hooks } from './hooks';

export class Unit {
  readonly facts: Facts;
  readonly functionNames: NameTable;
  /** The variables that the output mentions, by their names in bash and in PowerShell. */
  readonly usedVariables = new Map<string, string>();
  /** Helpers that are reached only through an optional link. */
  readonly extraHelpers = new Set<string>();
  /** Compiled commands that the output calls, which a sourced function of that name could not replace. */
  readonly compiled = new Set<string>();
  /** The functions whose definition has been met, in source order. */
  readonly defined = new Set<string>();
  /** Variables that are set before any function runs. */
  readonly early: ReadonlySet<string>;
  /** Compiled commands whose flags are read at run time. */
  readonly utilities = new Set<string>();
  /** What the output takes to be at its default, which a file that shares the shell could change. */
  readonly assumptions = new Set<'IFS' | 'lastpipe' | 'nocasematch'>();
  /** Whether `$0` and `BASH_SOURCE` have to name the source, not its translation. */
  readonly namesSource: boolean;
  /** Whether a command's name is left for run time. */
  dispatches = false;
  /** Whether `set -x` has been met, in source order. */
  traced = false;
  private readonly variableNames: NameTable;
  private readonly knownTraits = new Map<string, Traits>();

  constructor(
    readonly script: Script,
    readonly options: TranslateOptions,
    readonly log: FindingLog,
    readonly hooks?: Hooks,
  ) {
    this.facts = collectFacts(script);
    this.facts.wraps ||= multipliesItself(this.facts);
    this.early = assignedEarly(script.body, this.facts);
    this.namesSource = !options.polyglot && needsSourceName(script);
    this.variableNames = NameTable.forVariables(this.facts.variables.keys());
    this.functionNames = NameTable.forFunctions(this.facts.functions.keys());
  }

  traits(name: string): Traits {
    const traits = this.knownTraits.get(name) ?? traitsOf(name, this.facts);
    this.knownTraits.set(name, traits);
    return traits;
  }

  variableName(name: string): string {
    const spelt = this.variableNames.get(name);
    this.usedVariables.set(name, spelt);
    return spelt;
  }

  mentions(variable: string): boolean {
    return this.facts.variables.has(variable);
  }

  /** Whether reading an unset variable may be an error. Another file may have turned the option on. */
  get checksUnset(): boolean {
    return this.facts.options.has('nounset') || this.facts.library || this.facts.sourcesScript;
  }
}
