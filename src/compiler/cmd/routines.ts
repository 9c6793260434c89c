// The main program, and a function for each label that is called.
import { Refusal } from '../findings/refusal';
import { ScriptError } from '../parse/source';
import * as ps from '../powershell/build';
import type { Branch, Expression, Statement } from '../powershell/tree';
import { type Command, labelName } from './ast';
import { lowerLine } from './lower';
import type { Scope, Unit } from './scope';
import { Sections } from './sections';
import { findRegions, nest, regionLabel } from './structure';
import { lowerText } from './text';

/** Lines that several routines reach are translated once for each. */
const MOST_LINES = 200_000;
const NEXT = ps.variable('_label');
const DISPATCH: Statement = { kind: 'continue', label: 'labels' };

export class Routines {
  private readonly sections: Sections;
  /** For each section, a name that PowerShell accepts and no other has. */
  private readonly names: string[];
  private readonly called = new Set<number>();
  private lines = 0;

  constructor(
    lines: readonly Command[],
    private readonly unit: Unit,
  ) {
    this.sections = new Sections(lines);
    const taken = new Set<string>();
    this.names = this.sections.all.map(({ name }, at) => {
      let spelt = name.replace(/\W/g, '_');
      while (taken.has(spelt)) spelt += `_${at}`;
      taken.add(spelt);
      return spelt;
    });
  }

  lower(): Statement[] {
    const main = this.routine(0);
    const functions: Statement[] = [];
    for (const at of this.called)
      functions.push({ kind: 'function', name: this.functionName(at), body: this.routine(at) }, { kind: 'blank' });
    return [...functions, ...main];
  }

  private readonly nameOf = (at: number): string => this.names[at] ?? '';
  private readonly functionName = (at: number): string => `Label-${this.nameOf(at)}`;

  /** The label itself, which a computed name can equal, or else something that none can. */
  private keyOf(at: number): Expression {
    const name = this.sections.all[at]?.name ?? '';
    return ps.text(name && this.sections.find(name, 0) === at ? name : `:${at}`);
  }

  private routine(entry: number): Statement[] {
    const reached = this.sections.reachable(entry);
    const targets = reached.flatMap((from) => this.sections.targets(from, 'goto').map((to) => [from, to] as const));
    const jumps = targets.flatMap(([from, to]) => (typeof to === 'number' ? [[from, to] as const] : []));
    const plain = reached[0] === entry && targets.every(([, to]) => to !== 'computed');
    const regions = plain ? findRegions(jumps, this.nameOf) : undefined;
    if (!regions) return this.switchLoop(entry, reached);
    return nest(reached, regions, (from) =>
      this.section(from, (to) => [
        { kind: to <= from ? 'continue' : 'break', label: regionLabel(from, to, this.nameOf(to)) },
      ]),
    );
  }

  private switchLoop(entry: number, reached: readonly number[]): Statement[] {
    const { all } = this.sections;
    const branches = reached.map((at): Branch => {
      const body = this.section(at, (to) => [ps.assign(NEXT, this.keyOf(to)), DISPATCH]);
      const onward = at + 1 < all.length ? ps.assign(NEXT, this.keyOf(at + 1)) : ps.call('Exit-Batch');
      return { test: this.keyOf(at), body: all[at]?.fallsThrough ? [...body, onward] : body };
    });
    const choice: Statement = {
      kind: 'switch',
      flags: [],
      subject: NEXT,
      branches,
      otherwise: [ps.call('Stop-AtLabel', NEXT)],
    };
    return [ps.assign(NEXT, this.keyOf(entry)), { kind: 'while', label: 'labels', test: ps.TRUE, body: [choice] }];
  }

  private section(from: number, jump: (to: number) => Statement[]): Statement[] {
    const lines = this.sections.all[from]?.lines ?? [];
    this.count(lines.length + 1);
    const goto = (text: string, scope: Scope): Statement[] => {
      const to = this.find(text, from);
      if (to === 'eof') return [ps.call('Exit-Batch')];
      if (to === 'computed')
        return [ps.assign(NEXT, ps.call('Get-LabelName', lowerText(text.trim(), scope))), DISPATCH];
      return jump(to);
    };
    return lines.flatMap((line) =>
      lowerLine(line, this.unit, { goto, call: (text, scope) => this.call(text, from, scope) }),
    );
  }

  private count(lines: number): void {
    this.lines += lines;
    if (this.lines > MOST_LINES)
      throw new ScriptError('limit-exceeded', `The routines have more than ${MOST_LINES} lines in all.`, {
        pos: 0,
        end: 0,
      });
  }

  private find(text: string, from: number): number | 'eof' | 'computed' {
    const to = this.sections.find(text, from);
    if (to === 'missing')
      throw new Refusal('unsupported-usage', `There is no label :${labelName(text)} outside parentheses.`);
    if (to === 'computed' && this.sections.hasTwins)
      throw new Refusal('unsupported-usage', 'The label is computed, and two labels have the same name.');
    return to;
  }

  private call(text: string, from: number, scope: Scope): Statement[] {
    const to = this.find(text, from);
    const branches = this.sections.candidates(to).map((at): Branch => {
      this.called.add(at);
      return { test: this.keyOf(at), body: [ps.call(this.functionName(at))] };
    });
    this.count(branches.length);
    const subject = ps.call('Get-LabelName', ps.call('Get-Arg', '0'));
    const body: readonly Statement[] =
      to === 'computed'
        ? [{ kind: 'switch', flags: [], subject, branches, otherwise: [ps.call('Stop-AtLabel', ps.variable('_'))] }]
        : (branches[0]?.body ?? []);
    return [ps.call('Invoke-Label', ps.block(body), lowerText(text.trim(), scope))];
  }
}
