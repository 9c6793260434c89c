// What a simple command asks for, read from its words alone.
import type { Assignment, Simple, Word } from '../parse/ast';
import { IDENTIFIER, literalText, outline, splitParts, wordOf } from '../parse/tree';

export type Argument = Word | Assignment;

/** The command's name and arguments, behind any `builtin` or `command`. */
export function invocation({ words }: Simple): { name: string | undefined; args: readonly Argument[] } {
  const first = literalText(words[0]);
  if (first !== 'builtin' && first !== 'command') return { name: first, args: words.slice(1) };
  const start = words.findIndex((word, at) => {
    const text = literalText(word);
    return (text !== 'builtin' && text !== 'command') || !/^[^-]/.test(literalText(words[at + 1]) ?? '-');
  });
  return { name: literalText(words[start]), args: words.slice(start + 1) };
}

export interface Declaration {
  /** The letters after `-`, and those after `+`. */
  readonly on: string;
  readonly off: string;
  /** Assignments, and words that are a name or are known only at run time. */
  readonly operands: readonly Argument[];
}

/** The arguments of `declare`, `local`, `export`, `readonly` and `unset`. */
export function readDeclaration(command: string, args: readonly Argument[]): Declaration {
  let [on, off] = [{ export: 'x', readonly: 'r' }[command] ?? '', ''];
  let at = 0;
  for (let flag = literalText(args[0]); flag && /^[-+]./.test(flag); flag = literalText(args[at])) {
    at++;
    if (flag === '--') break;
    if (flag.startsWith('-')) on += flag.slice(1);
    else off += flag.slice(1);
  }
  if (command === 'export' && on.includes('n')) [on, off] = [on.replace(/[xn]/g, ''), 'x'];
  return { on, off, operands: args.slice(at).map((arg) => (command === 'unset' ? arg : asAssignment(arg))) };
}

/** `"name=$value"` in quotes is an assignment too, once expanded. */
function asAssignment(word: Argument): Argument {
  if (word.kind !== 'word' || !word.parts.every((part) => 'quoted' in part && (part.quoted || part.kind === 'literal')))
    return word;
  const [name, sign, value] = splitParts(word.parts, /\+?=/, true) ?? [];
  const text = name && outline(wordOf(name, word));
  if (!text || !value || !IDENTIFIER.test(text) || /^\(.*\)$/s.test(outline(wordOf(value, word)))) return word;
  return {
    kind: 'assignment',
    name: text,
    append: sign === '+=',
    value: wordOf(value, word),
    pos: word.pos,
    end: word.end,
  };
}

export const SET_OPTIONS: Readonly<Record<string, string>> = {
  a: 'allexport',
  b: 'notify',
  e: 'errexit',
  f: 'noglob',
  h: 'hashall',
  k: 'keyword',
  m: 'monitor',
  n: 'noexec',
  p: 'privileged',
  t: 'onecmd',
  u: 'nounset',
  v: 'verbose',
  x: 'xtrace',
  B: 'braceexpand',
  C: 'noclobber',
  E: 'errtrace',
  H: 'histexpand',
  P: 'physical',
  T: 'functrace',
};

export interface OptionChange {
  /** The long name; an unknown letter with its dash; undefined when it is known only at run time, or missing. */
  readonly name: string | undefined;
  readonly on: boolean;
}

/** The options among the words of `set` or `bash`, and how many words they take. Unknown words are undefined. */
export function readOptions(words: readonly (string | undefined)[]): { changes: OptionChange[]; count: number } {
  const changes: OptionChange[] = [];
  let count = 0;
  for (let flag = words[0]; flag && /^[-+][^-]/.test(flag); flag = words[count]) {
    count++;
    for (const letter of flag.slice(1)) {
      changes.push({
        name: letter === 'o' ? words[count++] : (SET_OPTIONS[letter] ?? `-${letter}`),
        on: flag.startsWith('-'),
      });
    }
  }
  return { changes, count };
}

/** The same for the words that start a shell, where long options come first. One without a short form keeps its dashes. */
export function readShellOptions(words: readonly (string | undefined)[]): { changes: OptionChange[]; count: number } {
  let long = 0;
  while (/^--./.test(words[long] ?? '')) long++;
  const named = words.slice(0, long).filter((word) => word !== '--norc' && word !== '--noprofile');
  const { changes, count } = readOptions(words.slice(long));
  const first = named.map((name) => ({ name: name === '--login' ? '-l' : name, on: true }));
  return { changes: [...first, ...changes], count: long + count };
}

/** The words of `read`, `mapfile`, `getopts` and their like that name a variable to assign. */
export function assignedNames(
  command: string | undefined,
  args: readonly Argument[],
): { word: Argument | string; array: boolean }[] {
  const scalar = (word: Argument | string) => ({ word, array: false });
  switch (command) {
    case 'read':
      return namesAmongFlags(args, 'adinNptu', 'a', 'REPLY', false);
    case 'mapfile':
    case 'readarray':
      return namesAmongFlags(args, 'dnOsuCc', '', 'MAPFILE', true);
    case 'getopts':
      return [...args.slice(1, 2), 'OPTARG', 'OPTIND'].map(scalar);
    case 'printf':
    case 'wait': {
      const flag = command === 'wait' ? '-p' : '-v';
      const at = args.slice(0, 2).findIndex((arg) => literalText(arg)?.startsWith(flag));
      const name = at < 0 ? undefined : literalText(args[at])?.slice(2) || args[at + 1];
      return name ? [scalar(name)] : [];
    }
    case 'cd':
    case 'pushd':
    case 'popd':
      return ['PWD', 'OLDPWD'].map(scalar);
    default:
      return [];
  }
}

function namesAmongFlags(
  args: readonly Argument[],
  valued: string,
  arrayFlag: string,
  fallback: string,
  array: boolean,
): { word: Argument | string; array: boolean }[] {
  const names: { word: Argument | string; array: boolean }[] = [];
  let at = 0;
  for (let word = args[0]; word?.kind === 'word' && outline(word).startsWith('-'); word = args[++at]) {
    const [, letter, attached] = new RegExp(`^-[^${valued}]*([${valued}])(.*)`, 's').exec(outline(word)) ?? [];
    const value = letter && (attached || args[++at]);
    if (value && letter === arrayFlag) names.push({ word: value, array: true });
  }
  names.push(...args.slice(at).map((word) => ({ word, array })));
  return names.length ? names : [{ word: fallback, array }];
}
