// Merges the helpers by name, and links those that a person's lines call.
import { helperNames, linkHelpers } from '../../compiler/link/link';
import { type HelperText, helperPrint } from '../../compiler/outline';
import type { Side } from './lines';

export interface HelperMerge {
  readonly helpers: readonly HelperText[];
  /** The fingerprints of the helpers as the tool wrote them, for the next merge. */
  readonly base: readonly string[];
  /** The names of helpers that both a person and the tool changed. */
  readonly conflicts: readonly string[];
}

const RANKS = new Map(helperNames.map((name, rank) => [name.toLowerCase(), rank]));
const keyOf = (helper: HelperText): string => helper.name.toLowerCase();
const namesIn = (text: string): string[] =>
  text
    .replace(/^[ \t]*#.*|^.*# optional\b.*/gm, '')
    .toLowerCase()
    .match(/[\w-]+/g) ?? [];

/** @param ownLines the lines outside the helpers that a person wrote. */
export function mergeHelpers(
  base: readonly string[],
  sides: Readonly<Record<Side, readonly HelperText[]>>,
  ownLines: readonly string[],
  prefer: Side,
): HelperMerge {
  const isOriginal = (helper: HelperText) => base.includes(helperPrint(helper));
  const edited = sides.edited.filter(
    (helper) => !isOriginal(helper) && !sides.generated.some(({ text }) => text === helper.text),
  );
  const written = [...ownLines, ...edited.map(({ text }) => text)];
  const called = calledNames(written, sides.edited);

  const provided = new Map<string, HelperText>();
  const retired = sides.edited.filter((helper) => isOriginal(helper) && called.has(keyOf(helper)));
  for (const helper of [...retired, ...linked(called, written, sides.generated), ...sides.generated]) {
    provided.set(keyOf(helper), helper);
  }

  const clashing = edited.filter((helper) => {
    const fresh = provided.get(keyOf(helper));
    return fresh && fresh.text !== helper.text && !isOriginal(fresh);
  });
  const kept = edited.filter((helper) => prefer === 'edited' || !clashing.includes(helper));
  const replaced = new Set(kept.map(keyOf));
  const rank = (helper: HelperText) => RANKS.get(keyOf(helper)) ?? RANKS.size;
  const inOrder = (helpers: readonly HelperText[]) => helpers.toSorted((a, b) => rank(a) - rank(b));
  const original = inOrder([...provided.values()]);
  return {
    helpers: inOrder([...original.filter((helper) => !replaced.has(keyOf(helper))), ...kept]),
    base: original.map(helperPrint),
    conflicts: clashing.map(({ name }) => name),
  };
}

/** Follows the calls of helpers that this version no longer has, since those stay for as long as they are called. */
function calledNames(texts: readonly string[], existing: readonly HelperText[]): Set<string> {
  const retired = new Map(existing.filter((old) => !RANKS.has(keyOf(old))).map((old) => [keyOf(old), old.text]));
  const names = new Set(texts.flatMap(namesIn));
  for (const name of names) for (const next of namesIn(retired.get(name) ?? '')) names.add(next);
  return names;
}

/** The runtime's helpers for these names, indented like the generated ones. A shared runtime has them all already. */
function linked(
  called: ReadonlySet<string>,
  written: readonly string[],
  [model]: readonly HelperText[],
): readonly HelperText[] {
  if (!model) return [];
  const indent = /^[ \t]*/.exec(model.text)?.[0] ?? '';
  return linkHelpers(
    helperNames.filter((name) => called.has(name.toLowerCase())),
    written.join('\n'),
    indent,
    indent,
  );
}
