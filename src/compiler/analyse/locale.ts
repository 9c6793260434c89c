// The variables that choose a locale.
import type { Node, Word } from '../parse/ast';
import { literalText } from '../parse/tree';

/** Those that decide what a character is. */
export const CHARACTER_LOCALES: readonly string[] = ['LC_ALL', 'LC_CTYPE', 'LANG'];

export const isByteLocale = (text: string | undefined): boolean => text === 'C' || text === 'POSIX';

export const setsByteLocale = (node: Node): boolean =>
  node.kind === 'assignment' &&
  node.value.kind === 'word' &&
  CHARACTER_LOCALES.includes(node.name) &&
  isByteLocale(literalText(node.value));

/** Whether the assignment may choose another locale than C.UTF-8. */
export const changesLocale = (name: string, value: Word): boolean =>
  /^(?:LANG|LC_ALL|LC_CTYPE|LC_COLLATE|LC_NUMERIC)$/.test(name) && !/^(?:C\.UTF-?8)?$/i.test(literalText(value) ?? '?');
