// Code that a script keeps in a word: the text of `trap`, `eval` and `sh -c`.
import type { Assignment, Capture, Code, Part, Word } from './ast';
import { ScriptError, type Source } from './source';
import { hasGlob, literalText, wordOf } from './tree';

export const SHELL_NAME = /^(?:(?:\/usr(?:\/local)?)?\/bin\/)?(?:ba|da)?sh$/;

/** Gives `code` to the words that are run as commands, when their shape is known at translation time. */
export function attachCode(words: readonly (Word | Assignment)[], source: Source): readonly (Word | Assignment)[] {
  const texts = words.map(literalText);
  if (!texts.some((text) => text === 'eval' || text === 'trap' || text?.endsWith('sh'))) return words;
  const start = texts[0] === 'builtin' || texts[0] === 'command' ? 1 : 0;
  const operand = start + (texts[start + 1] === '--' ? 2 : 1);
  const withCode = (word: Word | Assignment, code: Code | undefined): Word | Assignment =>
    word.kind === 'word' && code ? { ...word, code } : word;

  if (texts[start] === 'eval') {
    const first = words[operand];
    const known = words
      .slice(operand)
      .every((word) => word.kind === 'word' && literalText(word) !== undefined && !hasGlob(word));
    if (first?.kind !== 'word' || !known || texts[operand]?.startsWith('-')) return words;
    const text = wordOf([{ kind: 'literal', text: texts.slice(operand).join(' '), quoted: true }], {
      pos: first.pos,
      end: words.at(-1)?.end ?? first.end,
    });
    return words.with(operand, withCode(first, readCode(text, source)));
  }
  return words.map((word, at) => {
    const handler = texts[start] === 'trap' && at === operand && words.length > at + 1 && !texts[at]?.startsWith('-');
    return word.kind === 'word' && (handler || followsShellFlags(texts, at))
      ? withCode(word, readCode(word, source))
      : word;
  });
}

/** Whether the word at `at` is the text in `bash -e -c TEXT`, wherever in a command that stands. */
function followsShellFlags(texts: readonly (string | undefined)[], at: number): boolean {
  if (!/^-[a-z]*c[a-z]*$/.test(texts[at - 1] ?? '')) return false;
  const program = texts.slice(0, at).findLast((text) => !/^(?:-.*|pipefail)$/.test(text ?? ''));
  return SHELL_NAME.test(program ?? '');
}

/** A value pasted into the text is read back from a variable, and checked at run time to hold no syntax. */
function readCode(word: Word, source: Source): Code | undefined {
  const captures: Capture[] = [];
  let text = '';
  for (const part of word.parts) {
    if (part.kind === 'literal') {
      text += part.text;
      continue;
    }
    if (!isOneString(part) || /(?:\$\{?|\\)$/.test(text)) return undefined;
    const quote = openQuote(text);
    const name = captureName(word, captures.length, source);
    captures.push({ kind: 'capture', name, value: wordOf([part], word), quote });
    text += quote === "'" ? `'"\${${name}}"'` : `\${${name}}`;
  }
  if (captures.length > 0 && /^\s*\$\{\w+\}\s*$/.test(text)) return undefined;
  try {
    return { kind: 'code', body: source.readCommands(text, { pos: word.pos, end: word.end }), captures };
  } catch (error) {
    if (error instanceof ScriptError && error.code === 'syntax-error') return undefined;
    throw error;
  }
}

function isOneString(part: Part): boolean {
  if (part.kind === 'tilde') return true;
  if (part.kind === 'parameter') return part.quoted && part.name !== '@' && part.subscript !== '@';
  return (part.kind === 'output' || part.kind === 'calculation') && part.quoted;
}

/** Named after the text, so that it differs between traps and stays as it is when other lines change. */
function captureName(word: Word, count: number, source: Source): string {
  let hash = 0;
  for (const character of source.origin ? source.text : source.text.slice(word.pos, word.end)) {
    hash = (hash * 31 + character.charCodeAt(0)) % 1_679_616;
  }
  return `pasted${count + 1}_${hash.toString(36)}`;
}

function openQuote(text: string): Capture['quote'] {
  const rest = text.replace(/\\.|'[^']*'|"(?:\\.|[^"\\])*"|(['"]).*$/gs, '$1');
  return rest.endsWith("'") ? "'" : rest.endsWith('"') ? '"' : '';
}
