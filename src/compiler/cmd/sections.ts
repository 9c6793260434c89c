// A batch file cut at its labels, and where control can go from each piece.
import { type Command, isInert, labelName, simplesOf, splitName } from './ast';
import { MARK } from './percent';

/** A section's number, or a label that is known only at run time. */
export type Target = number | 'computed' | 'eof' | 'missing';

export class Sections {
  /** The first has no label. Commands after a section's way out are dropped. */
  readonly all: { readonly name: string; readonly lines: Command[]; fallsThrough: boolean }[] = [];
  private readonly byName = new Map<string, number[]>();

  constructor(lines: readonly Command[]) {
    let section = { name: '', lines: [] as Command[], fallsThrough: true };
    let notes: Command[] = [];
    this.all.push(section);
    for (const line of lines) {
      if (line.kind === 'label') {
        const places = this.byName.get(line.name) ?? [];
        places.push(this.all.length);
        this.byName.set(line.name, places);
        section = { name: line.name, lines: notes, fallsThrough: true };
        notes = [];
        this.all.push(section);
      } else if (section.fallsThrough) {
        section.lines.push(line);
        section.fallsThrough = !leaves(line);
      } else if (line.kind === 'comment') notes.push(line);
    }
  }

  get hasTwins(): boolean {
    return this.byName.size < this.all.length - 1;
  }

  /** cmd looks from the current line to the end, and then from the top. */
  find(text: string, from: number): Target {
    const name = labelName(text);
    if (MARK.test(name) || /[%!]/.test(name)) return 'computed';
    if (name === 'eof' && text.trimStart().startsWith(':')) return 'eof';
    const places = this.byName.get(name) ?? [];
    return places.find((at) => at > from) ?? places[0] ?? 'missing';
  }

  /** The targets of a section's `goto` or `call` commands. */
  targets(from: number, command: 'goto' | 'call'): Target[] {
    const named = (this.all[from]?.lines ?? []).flatMap(simplesOf).map(({ text }) => splitName(text));
    return named
      .filter(({ name, rest }) => name === command && (name === 'goto' || /^[ \t,;=]*:/.test(rest)))
      .map(({ rest }) => this.find(rest, from));
  }

  /** The sections that a target may stand for. */
  candidates(target: Target): number[] {
    if (target === 'computed') return [...this.all.keys()].slice(1);
    return typeof target === 'number' ? [target] : [];
  }

  /** The sections that run from an entry on without a call, in the file's order. */
  reachable(entry: number): number[] {
    const found = new Set([entry]);
    for (const at of found) {
      if (this.all[at]?.fallsThrough && at + 1 < this.all.length) found.add(at + 1);
      for (const target of this.targets(at, 'goto')) {
        if (target === 'computed') return [...this.all.keys()].slice(entry ? 1 : 0);
        if (typeof target === 'number') found.add(target);
      }
    }
    return [...found].sort((a, b) => a - b);
  }
}

function leaves(command: Command): boolean {
  if (command.kind === 'block') return command.body.some((item) => !isInert(item) && leaves(item));
  if (command.kind === 'chain') return command.operator === '&' && command.items.some(leaves);
  return command.kind === 'simple' && /^(?:goto|exit)$/.test(splitName(command.text).name);
}
