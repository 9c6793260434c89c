// One call of a handler: what the default handlers give it, and the statements that its result stands for.
import { Refusal } from '../compiler/findings/refusal';
import { branch, inBlock, joinBranches, type Loop, type Scope } from '../compiler/lower/scope';
import type { Segment } from '../compiler/lower/segments';
import { succeed } from '../compiler/lower/shell';
import { joinSegments } from '../compiler/lower/words';
import { print } from '../compiler/powershell/print';
import type { Expression, Statement } from '../compiler/powershell/tree';
import { asPowerShell, asWritten, callsHelper, isComplete, printArguments } from './code';
import type { Node } from './types';

/** Lines that a default handler gave. Where they come back as they were, the compiler goes on with the statements. */
interface Given {
  readonly lines: readonly string[];
  readonly statements: readonly Statement[];
  readonly scope: Scope;
}

const LOOPS: readonly string[] = ['While', 'Until', 'For'];

export class Call {
  readonly given: Given[] = [];
  readonly givenValues = new Map<string, readonly Segment[]>();
  readonly givenRedirects = new Set<string>();

  constructor(
    readonly node: Node,
    readonly scope: Scope,
    readonly live: boolean,
    /** The name whose entry in the command table or the variable table is running. */
    readonly entry?: string,
  ) {}

  private get indent(): string {
    return this.scope.unit.options.indent ?? '';
  }

  /** The handler may drop the lines or put them under a condition, so they are lowered as a branch. */
  give(node: Node, lower: (scope: Scope, live: boolean) => Statement[]): string[] {
    const own = node.type === this.node.type && (node === this.node || node.type === 'Command');
    // The children of a loop go into one that the handler writes, which has no label.
    const loop: Loop | undefined =
      !own && LOOPS.includes(this.node.type)
        ? { label: 'loop', labelled: false, live: true, looksBack: true }
        : undefined;
    const inner = branch(this.scope);
    const asChild = loop ? { ...inner, loops: [...inner.loops, loop], nearest: loop } : inBlock(inner);
    const statements = own ? lower(inner, this.live) : lower(asChild, true);
    if (loop?.labelled) throw new Refusal('unsupported-syntax', 'This jump cannot reach a loop that a handler writes.');
    const { lines } = print(statements, this.indent);
    this.given.push({ lines: [...lines], statements, scope: inner });
    return lines;
  }

  giveValue(segments: readonly Segment[], value: Expression = joinSegments(segments, this.scope)): string {
    const code = printArguments([value], this.indent);
    this.givenValues.set(code, segments);
    return code;
  }

  /** Whether a default handler's lines are among the strings, or could be in a changed form. */
  holdsGiven(strings: readonly string[]): boolean {
    return this.given.some(({ lines }) => strings.some((line) => lines.includes(line) || callsHelper(line)));
  }

  statementsOf(strings: readonly string[], fed = false): Statement[] {
    const runs = this.split(strings.flatMap((text) => text.split(/\r?\n/)));
    const own = runs.filter((run) => Array.isArray(run));
    const changed = this.given.some((given) => !runs.includes(given)) && own.flat().some(callsHelper);
    // Lines that surround the compiler's, or that are the compiler's, cannot be run apart from the script.
    const inPlace = changed || !own.every(isComplete);
    const statements = runs.flatMap((run) => {
      if (Array.isArray(run)) return inPlace ? asWritten(run) : asPowerShell(run, fed && runs.length === 1);
      if (!inPlace) joinBranches(this.scope, [run.scope]);
      return run.statements;
    });
    const runsNothing = runs.length === own.length && own.flat().every((line) => /^\s*(?:#|$)/.test(line));
    return [...statements, ...succeed(this.live && runsNothing)];
  }

  /** The handler's own lines in runs, between those that it was given. */
  private split(lines: readonly string[]): (Given | string[])[] {
    const runs: (Given | string[])[] = [];
    for (let at = 0; at < lines.length; ) {
      const matches = this.given.filter(
        (given) => given.lines.length > 0 && given.lines.every((line, offset) => line === lines[at + offset]),
      );
      const found = matches.find((given) => !runs.includes(given)) ?? matches[0];
      const last = runs.at(-1);
      if (found) runs.push(found);
      else if (Array.isArray(last)) last.push(lines[at] ?? '');
      else runs.push([lines[at] ?? '']);
      at += found?.lines.length ?? 1;
    }
    return runs;
  }
}
