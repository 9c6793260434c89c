// Small questions about the tree.
import type { Place } from '../findings/finding';
import type { Assignment, Command, List, Node, Part, Simple, Word } from './ast';
import { contains } from './walk';

export { contains, forEachChild } from './walk';

export const IDENTIFIER = /^[A-Za-z_]\w*$/;

export function commandsOf(list: List): Command[] {
  const commands: Command[] = [];
  for (const entry of list) if (entry.kind === 'item') commands.push(entry.command);
  return commands;
}

const isOutput = (node: Node): boolean => node.kind === 'output';

export const runsCommands = (node: Node): boolean => contains(node, isOutput);

export const isArithmeticStore = (node: Node): node is Node & { kind: 'store' | 'step' } =>
  node.kind === 'store' || node.kind === 'step';

/** Whether arithmetic in the one assigns a variable that the other names. */
export function interferes(one: Node, other: Node): boolean {
  const names = (name: string): boolean =>
    contains(other, (node) => (node.kind === 'parameter' || node.kind === 'reference') && node.name === name);
  return contains(one, (node) => isArithmeticStore(node) && names(node.target.name));
}

export const listOf = (command: Command): List => [{ kind: 'item', command }];

export const wordOf = (parts: readonly Part[], { pos, end }: Place): Word => ({ kind: 'word', parts, pos, end });

export const literalWord = (text: string, place: Place): Word =>
  wordOf([{ kind: 'literal', text, quoted: true }], place);

/** The text of a word without expansions, glob characters taken as they are. */
export function literalText(word: Word | Assignment | undefined): string | undefined {
  if (word?.kind !== 'word') return undefined;
  const first = word.parts[0];
  if (word.parts.length === 1) return first?.kind === 'literal' ? first.text : undefined;
  let text = '';
  for (const part of word.parts) {
    if (part.kind !== 'literal') return undefined;
    text += part.text;
  }
  return text;
}

/** The word's text, with a NUL for each expansion. */
export const outline = (word: Word): string =>
  word.parts.map((part) => (part.kind === 'literal' ? part.text : '\0')).join('');

export const commandName = (command: Simple): string | undefined => literalText(command.words[0]);

/** Whether pathname expansion applies to the word's own text. */
export function hasGlob(word: Word): boolean {
  if (!word.parts.some((part) => part.kind === 'literal' && !part.quoted && /[*?[(]/.test(part.text))) return false;
  const open = word.parts.map((part) => (part.kind === 'literal' && !part.quoted ? part.text : '_')).join('');
  return /[*?]|\[.+\]|[@!+]\(/s.test(open);
}

/** Joins neighbouring literals that are quoted alike. */
export function mergeLiterals(parts: Part[]): Part[] {
  if (parts.length < 2) return parts;
  const merged: Part[] = [];
  for (const part of parts) {
    const last = merged.at(-1);
    if (part.kind === 'literal' && last?.kind === 'literal' && last.quoted === part.quoted) {
      merged[merged.length - 1] = { kind: 'literal', text: last.text + part.text, quoted: part.quoted };
    } else merged.push(part);
  }
  return merged;
}

/** The parts before and after the first match of `separator` in a literal that `accept`s it. */
export function splitParts(
  parts: readonly Part[],
  separator: RegExp,
  quotedToo: boolean,
): [Part[], string, Part[]] | undefined {
  for (const [at, part] of parts.entries()) {
    const found = part.kind === 'literal' && (quotedToo || !part.quoted) ? separator.exec(part.text) : null;
    if (!found || part.kind !== 'literal') continue;
    const piece = (text: string): Part[] => (text ? [{ ...part, text }] : []);
    const after = piece(part.text.slice(found.index + found[0].length));
    return [
      [...parts.slice(0, at), ...piece(part.text.slice(0, found.index))],
      found[0],
      [...after, ...parts.slice(at + 1)],
    ];
  }
  return undefined;
}
