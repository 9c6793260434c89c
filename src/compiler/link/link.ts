import embedded from '../../runtime/helpers.generated.json';
import runtimeText from '../../runtime/text.generated.json';
import type { HelperText } from '../outline';
import type { Helper } from './helper';
import { type Spared, sparedHelpers } from './spare';

const RUNTIME_INDENT = '    ';
const HELPERS: ReadonlyMap<string, Helper> = new Map(Object.entries(embedded));

export const helperNames: readonly string[] = [...HELPERS.keys()];

/** The names that the helpers among `names` call, directly or through others. The spared are left out. */
function helpersCalledBy(names: Iterable<string>, spared?: Spared): Set<string> {
  const called = new Set<string>();
  const follow = (name: string): void => {
    const unused = spared?.get(name);
    for (const used of HELPERS.get(name)?.uses ?? []) if (!unused?.includes(used)) called.add(used);
  };
  for (const name of names) follow(name);
  for (const name of called) follow(name);
  return called;
}

/** A helper as it stands in a file. */
export interface Linked extends HelperText {
  readonly lineCount: number;
}

const RANKS: ReadonlyMap<string, number> = new Map(helperNames.map((name, rank) => [name, rank]));
/** By indentation, then by rank. */
const PLACED = new Map<string, Linked[]>();

/**
 * The named helpers and all that they need, in the runtime's own order. Other names are passed over.
 * @param code the lines that call them.
 * @param margin what stands before each line, beyond its own levels of `indent`.
 */
export function linkHelpers(names: readonly string[], code: string, indent: string, margin: string): Linked[] {
  const needed = helpersCalledBy(names, sparedHelpers(code, helpersCalledBy(names)));
  for (const name of names) if (HELPERS.has(name)) needed.add(name);
  const placed = PLACED.get(`${margin}|${indent}`) ?? [];
  PLACED.set(`${margin}|${indent}`, placed);
  return Array.from(Int32Array.from(needed, (name) => RANKS.get(name) ?? 0).sort(), (rank) => {
    placed[rank] ??= place(helperNames[rank] ?? '', indent, margin);
    return placed[rank];
  });
}

function place(name: string, indent: string, margin: string): Linked {
  const { start = 0, end = 0 } = HELPERS.get(name) ?? {};
  const lines = runtimeText.slice(start, end).split('\n');
  const spelt = (line: string): string =>
    indent === RUNTIME_INDENT
      ? line
      : line.replace(/^(?: {4})+/, (spaces) => indent.repeat(spaces.length / RUNTIME_INDENT.length));
  return { name, text: lines.map((line) => line && margin + spelt(line)).join('\n'), lineCount: lines.length };
}

const ENDERS = new Map<string, boolean>();

/** Whether a helper can end the shell that it runs in with an error, as reading an unset variable can. */
export function mayEndShell(name: string): boolean {
  const known = ENDERS.get(name);
  if (known !== undefined) return known;
  const called = helpersCalledBy([name]).add(name);
  const ends = called.has('Stop-Shell') || called.has('Stop-Command');
  if (HELPERS.has(name)) ENDERS.set(name, ends);
  return ends;
}
