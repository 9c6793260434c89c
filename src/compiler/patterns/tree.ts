// What globs and POSIX regular expressions are both parsed into.

import { Refusal } from '../findings/refusal';
import { flatMap } from '../lists';
import type { Expression } from '../powershell/tree';

export type Sequence = readonly PatternNode[];

export type PatternNode =
  | { readonly kind: 'character'; readonly character: string }
  /** A run-time string, matched literally. */
  | { readonly kind: 'value'; readonly value: Expression }
  | { readonly kind: 'any' }
  | CharacterSet
  | { readonly kind: 'anchor'; readonly at: Anchor }
  | { readonly kind: 'group'; readonly captures: boolean; readonly branches: readonly Sequence[] }
  /** `!(a|b)`: any text that no branch matches. */
  | { readonly kind: 'except'; readonly branches: readonly Sequence[] }
  | { readonly kind: 'repeat'; readonly node: PatternNode; readonly min: number; readonly max: number }
  | { readonly kind: 'backreference'; readonly group: number };

export type Anchor =
  | 'start'
  | 'end'
  | 'line-start'
  | 'line-end'
  | 'edge'
  | 'no-edge'
  | 'word-start'
  | 'word-end'
  | 'no-word-before'
  | 'no-word-after';

export interface CharacterSet {
  readonly kind: 'set';
  readonly negated: boolean;
  /** Code points, both ends included. */
  readonly ranges: readonly (readonly [number, number])[];
  /** Keys of `CLASSES`. */
  readonly classes: readonly string[];
}

/** The named classes of C.UTF-8, as members of a set. .NET and JavaScript read them alike. */
export const CLASSES: ReadonlyMap<string, string> = new Map([
  ['alpha', '\\p{L}'],
  ['digit', '0-9'],
  ['alnum', '\\p{L}\\d'],
  ['upper', '\\p{Lu}'],
  ['lower', '\\p{Ll}'],
  ['space', '\\s'],
  ['blank', '\\t \\u1680\\u2000-\\u2006\\u2008-\\u200A\\u205F\\u3000'],
  ['punct', '\\p{P}\\p{S}\\p{Cs}'],
  ['xdigit', '0-9A-Fa-f'],
  ['cntrl', '\\p{Cc}'],
  ['print', '\\P{Cc}'],
  ['graph', '!-~\\xA0-\\u1FFF\\u200B-\\u2FFF\\u3001-\\uFFFF'],
  ['word', '\\w'],
  ['ascii', '\\x00-\\x7F'],
]);

/** The classes that hold what lies beyond U+FFFF, which in practice is emoji. */
export const ASTRAL_CLASSES = ['punct', 'print', 'graph'];

/** One character of a pattern's text, or a run-time string that is matched literally. */
export type Unit =
  | { readonly character: string; readonly quoted: boolean; readonly value?: undefined }
  | { readonly value: Expression; readonly quoted: true; readonly character?: undefined };

export const unitsOf = (text: string, quoted = false): Unit[] => [...text].map((character) => ({ character, quoted }));

/** The unit's character when it can be pattern syntax. */
export const syntaxOf = (unit: Unit | undefined): string | undefined => (unit?.quoted ? undefined : unit?.character);

export const literalNode = (unit: Unit): PatternNode =>
  unit.value ? { kind: 'value', value: unit.value } : { kind: 'character', character: unit.character };

/** The pattern is malformed, or has no form that can be settled at translation time. */
export class PatternError extends Refusal {
  constructor(reason: string) {
    super('unsupported-pattern', `The pattern is not translated: ${reason}.`);
  }
}

export const MAX_DEPTH = 100;

/** The least and the most that each operator repeats. */
export const COUNTS: Readonly<Record<string, readonly [number, number]>> = {
  '?': [0, 1],
  '*': [0, Infinity],
  '+': [1, Infinity],
};

/** The nodes and all that they hold. */
export function descendants(nodes: Sequence): PatternNode[] {
  return flatMap(nodes, (node) => {
    if (node.kind === 'repeat') return [node, ...descendants([node.node])];
    return 'branches' in node ? [node, ...descendants(node.branches.flat())] : [node];
  });
}

/** Whether the node always matches exactly one character. */
export const isSingle = (node: PatternNode): boolean => ['character', 'any', 'set'].includes(node.kind);

export const isStar = (node: PatternNode | undefined): boolean =>
  node?.kind === 'repeat' && node.node.kind === 'any' && node.min === 0 && node.max === Infinity;

export const anyOf = (branches: readonly Sequence[]): Sequence =>
  branches.length === 1 ? branches.flat() : [{ kind: 'group', captures: false, branches }];
