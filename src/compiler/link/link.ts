import type { HelperText } from '../outline';
import { HELPERS, textOf } from './embedded-runtime';
import type { Helper } from './helper';
import { type Spared, sparedHelpers } from './spare';

const RUNTIME_INDENT = '    ';

export const helperNames: readonly string[] = HELPERS.map(({ name }) => name);

const RANKS = new Map<string, number>();
for (const name of helperNames) RANKS.set(name, RANKS.size);

/** A 1 at the rank of each helper in the set. */
type HelperSet = Uint8Array;

const holds = (set: HelperSet, name: string): boolean => set[RANKS.get(name) ?? -1] === 1;

/** What the helpers among `names` call, directly or through others. The spared are left out. */
function helpersCalledBy(names: readonly string[], spared?: Spared): HelperSet {
  const called = new Uint8Array(HELPERS.length);
  const follow = (helper: Helper | undefined): void => {
    if (!helper) return;
    const unused = spared?.get(helper.name);
    for (const rank of helper.uses) {
      if (called[rank] || unused?.includes(helperNames[rank] ?? '')) continue;
      called[rank] = 1;
      follow(HELPERS[rank]);
    }
  };
  for (const name of names) follow(HELPERS[RANKS.get(name) ?? HELPERS.length]);
  return called;
}

/** A helper as it stands in a file. */
export interface Linked extends HelperText {
  readonly lineCount: number;
}

/** By indentation, then by rank. */
const PLACED = new Map<string, Linked[]>();

/**
 * The named helpers and all that they need, in the runtime's own order. Other names are passed over.
 * @param code the lines that call them.
 * @param margin what stands before each line, beyond its own levels of `indent`.
 */
export function linkHelpers(names: readonly string[], code: string, indent: string, margin: string): Linked[] {
  const all = helpersCalledBy(names);
  const spared = sparedHelpers(code, (name) => holds(all, name));
  const needed = spared.size > 0 ? helpersCalledBy(names, spared) : all;
  for (const name of names) if (RANKS.has(name)) needed[RANKS.get(name) ?? 0] = 1;
  const placed = PLACED.get(`${margin}|${indent}`) ?? Array<Linked>(HELPERS.length);
  PLACED.set(`${margin}|${indent}`, placed);
  const linked: Linked[] = [];
  HELPERS.forEach((helper, rank) => {
    if (!needed[rank]) return;
    placed[rank] ??= place(helper, indent, margin);
    linked.push(placed[rank]);
  });
  return linked;
}

function place(helper: Helper, indent: string, margin: string): Linked {
  const lines = textOf(helper).split('\n');
  const spelt = (line: string): string =>
    indent === RUNTIME_INDENT
      ? line
      : line.replace(/^(?: {4})+/, (spaces) => indent.repeat(spaces.length / RUNTIME_INDENT.length));
  return {
    name: helper.name,
    text: lines.map((line) => line && margin + spelt(line)).join('\n'),
    lineCount: lines.length,
  };
}

const ENDERS = new Map<string, boolean>();

/** Whether a helper can end the shell that it runs in with an error, as reading an unset variable can. */
export function mayEndShell(name: string): boolean {
  const known = ENDERS.get(name);
  if (known !== undefined) return known;
  const called = helpersCalledBy([name]);
  const ends = ['Stop-Shell', 'Stop-Command'].some((ender) => ender === name || holds(called, ender));
  if (RANKS.has(name)) ENDERS.set(name, ends);
  return ends;
}
