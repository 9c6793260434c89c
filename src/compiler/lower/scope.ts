// Where in the script a command stands, and what is certain there.
import type { Command } from '../parse/ast';
import type { Unit } from './unit';

/** Names of which something is certain on every path to a point. */
export class Certain {
  private own: Map<string, boolean> | undefined;

  constructor(private readonly before?: Pick<Certain, 'has'>) {}

  has(name: string): boolean {
    return this.own?.get(name) ?? this.before?.has(name) ?? false;
  }

  set(name: string, certain = true): void {
    this.own ??= new Map();
    this.own.set(name, certain);
  }

  /** Takes over what all of the branches, one of which has run, made certain. */
  join(branches: readonly Certain[]): void {
    for (const branch of branches) {
      for (const name of branch.own?.keys() ?? [])
        this.set(
          name,
          branches.every((other) => other.has(name)),
        );
    }
  }
}

export interface Loop {
  readonly label: string;
  labelled: boolean;
  /** Whether its status is kept. */
  readonly live: boolean;
  /** Whether a turn can see the status of the one before. */
  readonly looksBack: boolean;
}

export interface FunctionScope {
  readonly name: string;
  /** Whether it runs inside `Use-Frame`, which checks its status and restores the attributes of its locals. */
  readonly framed: boolean;
  /** Whether a `return` inside a script block has to break out of it. */
  leavesByLabel: boolean;
  /** The variables that may have been declared local by now. */
  declared: ReadonlySet<string>;
}

export interface Scope {
  readonly unit: Unit;
  /** Variables that are set. */
  readonly assigned: Certain;
  /** Variables that are local to this function. */
  readonly locals: Certain;
  readonly function?: FunctionScope;
  /** The loops around, innermost last, as far as the nearest function or subshell. */
  readonly loops: readonly Loop[];
  /** The loop that a `break` without a label would leave. None inside a script block or a switch. */
  readonly nearest?: Loop;
  /** Inside a script block, which `return` would leave instead of the function. */
  readonly inBlock?: boolean;
  readonly inSubshell?: boolean;
  /** In a command substitution inside a loop, where `break` ends the subshell. */
  readonly cutFromLoop?: boolean;
  readonly inTrap?: boolean;
  /** Inside `sh -c`, which sees no functions. */
  readonly inNewShell?: boolean;
  /** In a command where the status that each of its substitutions leaves can be seen. */
  readonly watchesStatus?: boolean;
  /** In a test that stands as a condition without `Test-Success` around it. */
  readonly tested?: boolean;
  /** The command that ends a job or a stage of a pipeline, so that nothing runs after it in that subshell. */
  readonly last?: Command;
  /** The command that a pipe feeds. */
  readonly fed?: Command;
  /** How many substitutions are around, which keeps their temporary variables apart. */
  readonly depth: number;
}

/** Spelt out, because a spread of objects that differ in shape is slow, and scopes are copied for most commands. */
const copy = (scope: Scope): { -readonly [Key in keyof Required<Scope>]: Scope[Key] } => ({
  unit: scope.unit,
  assigned: scope.assigned,
  locals: scope.locals,
  function: scope.function,
  loops: scope.loops,
  nearest: scope.nearest,
  inBlock: scope.inBlock,
  inSubshell: scope.inSubshell,
  cutFromLoop: scope.cutFromLoop,
  inTrap: scope.inTrap,
  inNewShell: scope.inNewShell,
  watchesStatus: scope.watchesStatus,
  tested: scope.tested,
  last: scope.last,
  fed: scope.fed,
  depth: scope.depth,
});

/** For code that may not run. */
export function branch(scope: Scope): Scope {
  const inner = copy(scope);
  inner.assigned = new Certain(scope.assigned);
  inner.locals = new Certain(scope.locals);
  return inner;
}

/** For code that a helper runs, once, as a script block. */
export function inBlock(scope: Scope): Scope {
  const inner = copy(scope);
  inner.inBlock = true;
  inner.nearest = undefined;
  return inner;
}

export function inSubshell(scope: Scope): Scope {
  const inner = copy(inBlock(branch(scope)));
  inner.inSubshell = true;
  inner.loops = [];
  inner.cutFromLoop = false;
  inner.tested = false;
  inner.depth++;
  return inner;
}

export function joinBranches(scope: Scope, branches: readonly Scope[]): void {
  scope.assigned.join(branches.map(({ assigned }) => assigned));
  scope.locals.join(branches.map(({ locals }) => locals));
}

export function noteDeclared({ function: own }: Scope, names: readonly string[]): void {
  if (own && names.length > 0) own.declared = new Set([...own.declared, ...names]);
}

/** The name of a variable of the translation's own. */
export const temporary = (scope: Scope, name: string): string => `_${name}${scope.depth ? `_${scope.depth}` : ''}`;
