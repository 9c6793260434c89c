// goto as loops and blocks: a jump back continues a loop, and a jump ahead breaks out of a block.
import * as ps from '../powershell/build';
import type { Statement } from '../powershell/tree';

/** A loop or a block around the sections from `first` to `last`. */
export interface Region {
  readonly loop: boolean;
  readonly label: string;
  first: number;
  last: number;
  jumps: number;
}

/** More would nest too deeply to read. */
const MOST_REGIONS = 24;

export const regionLabel = (from: number, to: number, name: string): string => `${to <= from ? 'loop' : 'to'}_${name}`;

/** Regions that nest, outermost first; or nothing, as when a jump enters the middle of a loop. */
export function findRegions(
  jumps: readonly (readonly [from: number, to: number])[],
  nameOf: (section: number) => string,
): Region[] | undefined {
  const byLabel = new Map<string, Region>();
  for (const [from, to] of jumps) {
    const [loop, label] = [to <= from, regionLabel(from, to, nameOf(to))];
    const [first, last] = loop ? [to, from] : [from, to - 1];
    const known = byLabel.get(label) ?? { first, last, jumps: 0 };
    byLabel.set(label, {
      loop,
      label,
      first: Math.min(first, known.first),
      last: Math.max(last, known.last),
      jumps: known.jumps + 1,
    });
  }
  const regions = [...byLabel.values()];
  if (regions.length > MOST_REGIONS) return undefined;
  // A loop may end later and a block may start earlier, without a change in meaning.
  for (let changed = true; changed; ) {
    changed = false;
    for (const early of regions) {
      for (const late of regions) {
        if (!(early.first < late.first && late.first <= early.last && early.last < late.last)) continue;
        if (!late.loop) late.first = early.first;
        else if (early.loop) early.last = late.last;
        else return undefined;
        changed = true;
      }
    }
  }
  return regions.sort((a, b) => a.first - b.first || b.last - a.last);
}

export function nest(
  sections: readonly number[],
  regions: readonly Region[],
  bodyOf: (section: number) => Statement[],
): Statement[] {
  const [region, ...others] = regions;
  if (!region) return sections.flatMap(bodyOf);
  const inside = nest(
    sections.filter((at) => at >= region.first && at <= region.last),
    others.filter(({ first }) => first <= region.last),
    bodyOf,
  );
  const after = nest(
    sections.filter((at) => at > region.last),
    others.filter(({ first }) => first > region.last),
    bodyOf,
  );
  const before = sections.filter((at) => at < region.first).flatMap(bodyOf);
  return [...before, ...(region.loop ? [asLoop(region, inside)] : asBlock(region, inside)), ...after];
}

function asLoop({ label }: Region, body: readonly Statement[]): Statement {
  const last = body.at(-1);
  const repeats = last?.kind === 'continue' && last.label === label;
  return { kind: 'while', label, test: ps.TRUE, body: repeats ? body.slice(0, -1) : [...body, { kind: 'break' }] };
}

/** A lone `if ... goto` ahead is an `if` around what it skips. */
function asBlock({ label, jumps }: Region, body: readonly Statement[]): Statement[] {
  const isJump = (statement?: Statement): boolean => statement?.kind === 'break' && statement.label === label;
  if (jumps === 1 && isJump(body.at(-1))) return body.slice(0, -1);
  for (const [at, statement] of jumps === 1 ? body.entries() : []) {
    const branch =
      statement.kind === 'if' && !statement.otherwise && statement.branches.length === 1 && statement.branches[0];
    if (branch && branch.body.length === 1 && isJump(branch.body[0]))
      return [...body.slice(0, at), { ...ps.when(ps.not(branch.test), body.slice(at + 1)), line: statement.line }];
  }
  return [{ kind: 'do', label, body, test: ps.FALSE }];
}
