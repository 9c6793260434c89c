// A three-way merge of lines whose base is known only by fingerprints.
import { diffIndices } from 'node-diff3';
import { linePrint } from '../../compiler/outline';
import { sameLines } from '../sibling';

/** `edited` is the file as a person left it, `generated` the new translation. */
export type Side = 'edited' | 'generated';

export interface MergedLine {
  readonly text: string;
  /** Its index among the generated lines. A person's line has none. */
  readonly origin?: number;
}

export interface LineMerge {
  readonly lines: readonly MergedLine[];
  /** Where each conflict starts on each side. `lines` has the preferred side there. */
  readonly conflicts: readonly Readonly<Record<Side, number>>[];
}

/** Base lines `start` to `end` became lines `from` to `to` of one side. Ends are exclusive. */
interface Hunk {
  readonly side: Side;
  readonly start: number;
  readonly end: number;
  readonly from: number;
  readonly to: number;
}

type Sides = Readonly<Record<Side, readonly string[]>>;

/** @param reach how many unchanged generated lines after a change that ends at `to` belong to it all the same. */
export function mergeLines(base: readonly string[], sides: Sides, prefer: Side, reach: Reach = () => 0): LineMerge {
  const hunks = [...diff(base, sides, 'edited'), ...widen(diff(base, sides, 'generated'), reach)];
  const lines: MergedLine[] = [];
  const conflicts: Record<Side, number>[] = [];
  const at = { base: 0, edited: 0, generated: 0 };

  function copyUnchanged(end: number): void {
    for (; at.base < end; at.base++, at.edited++, at.generated++) {
      const same = sides.edited[at.edited] === sides.generated[at.generated];
      // Different lines with one fingerprint: there is no telling which of them is the base.
      if (!same) conflicts.push({ edited: at.edited, generated: at.generated });
      const side = same ? 'generated' : prefer;
      lines.push(...take(sides, { side, from: at[side], to: at[side] + 1 }));
    }
  }

  for (const { start, end, members } of group(hunks)) {
    copyUnchanged(start);
    const span = (side: Side): Hunk => {
      const own = members.filter((hunk) => hunk.side === side);
      const growth = own.reduce((sum, hunk) => sum + (hunk.to - hunk.from) - (hunk.end - hunk.start), 0);
      return { side, start, end, from: at[side], to: at[side] + end - start + growth };
    };
    const whole = { edited: span('edited'), generated: span('generated') };
    const parts = resolve(members, whole, sides);
    if (!parts) conflicts.push({ edited: at.edited, generated: at.generated });
    for (const part of parts ?? [whole[prefer]]) for (const line of take(sides, part)) lines.push(line);
    Object.assign(at, { base: end, edited: whole.edited.to, generated: whole.generated.to });
  }
  copyUnchanged(base.length);
  return { lines, conflicts };
}

function take(sides: Sides, { side, from, to }: Pick<Hunk, 'side' | 'from' | 'to'>): MergedLine[] {
  return sides[side]
    .slice(from, to)
    .map((text, index) => (side === 'edited' ? { text } : { text, origin: from + index }));
}

function diff(base: readonly string[], sides: Sides, side: Side): Hunk[] {
  const prints = sides[side].map(linePrint);
  // The library's search is quadratic in repeated lines, so it gets only the part that differs.
  const shorter = Math.min(base.length, prints.length);
  let head = 0;
  while (head < shorter && base[head] === prints[head]) head++;
  let tail = 0;
  while (head + tail < shorter && base.at(-1 - tail) === prints.at(-1 - tail)) tail++;
  const found = diffIndices(base.slice(head, base.length - tail), prints.slice(head, prints.length - tail));
  return found.map(({ buffer1: [start, removed], buffer2: [from, added] }) => ({
    side,
    start: head + start,
    end: head + start + removed,
    from: head + from,
    to: head + from + added,
  }));
}

type Reach = (to: number) => number;

function widen(hunks: readonly Hunk[], reach: Reach): Hunk[] {
  return hunks.map((hunk, index) => {
    const room = (hunks[index + 1]?.start ?? Number.POSITIVE_INFINITY) - hunk.end;
    const more = Math.min(reach(hunk.to), room);
    return { ...hunk, end: hunk.end + more, to: hunk.to + more };
  });
}

/** Joins the hunks that overlap or touch. */
function group(hunks: readonly Hunk[]): { start: number; end: number; members: Hunk[] }[] {
  const groups: ReturnType<typeof group> = [];
  for (const hunk of hunks.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    const last = groups.at(-1);
    if (last && hunk.start <= last.end) {
      last.end = Math.max(last.end, hunk.end);
      last.members.push(hunk);
    } else groups.push({ start: hunk.start, end: hunk.end, members: [hunk] });
  }
  return groups;
}

/** The hunks that make up a group's result, or undefined for a conflict. */
function resolve(members: readonly Hunk[], whole: Record<Side, Hunk>, sides: Sides): readonly Hunk[] | undefined {
  const text = (hunk: Hunk) => sides[hunk.side].slice(hunk.from, hunk.to);
  const edits = members.filter((hunk) => hunk.side === 'edited');
  const changes = members.filter((hunk) => hunk.side === 'generated');
  if (edits.length === 0 || changes.length === 0) return members;
  if (sameLines(text(whole.edited), text(whole.generated))) return [whole.generated];

  // The edited file may have the change already, next to a fix: git merged it in, or a person did.
  const contains = (edit: Hunk, change: Hunk): boolean => {
    const wanted = text(change);
    if (wanted.length === 0 || change.start < edit.start || change.end > edit.end) return false;
    return (
      (change.start === edit.start && sameLines(text(edit).slice(0, wanted.length), wanted)) ||
      (change.end === edit.end && sameLines(text(edit).slice(-wanted.length), wanted))
    );
  };
  if (changes.every((change) => edits.some((edit) => contains(edit, change)))) return edits;

  // Neighbouring lines are independent commands, unless taking both sides would say something twice.
  const apart = members.every((hunk, index) => {
    const previous = members[index - 1];
    return !previous || (previous.end === hunk.start && previous.start !== hunk.end);
  });
  const written = new Set(edits.flatMap(text));
  return apart && !changes.flatMap(text).some((line) => /\w/.test(line) && written.has(line)) ? members : undefined;
}
