// cmd's first pass over a line. Each percent expansion becomes one character of the private use area, its mark.
import { ScriptError } from '../parse/source';

export type Expansion =
  /** The text between the percent signs: `NAME`, `NAME:~0,3` or `NAME:a=b`. */
  | { readonly kind: 'variable'; readonly spec: string }
  /** The text after the percent sign: `1`, `*` or `~dp0`. */
  | { readonly kind: 'argument'; readonly spec: string }
  /** A character of the script that would pass for a mark. */
  | { readonly kind: 'literal'; readonly spec: string }
  | { readonly kind: 'invalid'; readonly spec: string };

export interface Marked {
  readonly text: string;
  /** For each character, and for the end, its place in the source. */
  readonly offsets: readonly number[];
  readonly expansions: ReadonlyMap<string, Expansion>;
}

export const MARK = /[\ue000-\uf8ff]/;
const [FIRST_MARK, MARKS] = [0xe000, 0x1900];
const PERCENT = /%(?:(%)|([\d*]|~[fdpnxsatz]*(?:\$[^:%\n]+:)?\d)|(~)|([^%\n]+)%|)|[\ue000-\uf8ff]/giy;

export function markExpansions(source: string): Marked {
  const marks = new Map<string, string>();
  const expansions = new Map<string, Expansion>();
  const markOf = (expansion: Expansion, pos: number): string => {
    const key = `${expansion.kind} ${expansion.spec}`;
    const mark = marks.get(key) ?? String.fromCharCode(FIRST_MARK + marks.size);
    if (marks.set(key, mark).size > MARKS)
      throw new ScriptError('limit-exceeded', `The script has more than ${MARKS} different expansions.`, {
        pos,
        end: pos,
      });
    expansions.set(mark, expansion);
    return mark;
  };
  let text = '';
  const offsets: number[] = [];
  for (let at = 0; at < source.length; ) {
    PERCENT.lastIndex = at;
    const match = PERCENT.exec(source);
    const expansion = match && expansionOf(match);
    const character = match ? (expansion ? markOf(expansion, at) : (match[1] ?? '')) : source.charAt(at);
    if (character) offsets.push(at);
    text += character;
    at += match?.[0].length ?? 1;
  }
  offsets.push(source.length);
  return { text, offsets, expansions };
}

/** Nothing for a doubled percent sign, or for a lone one, which cmd drops. */
function expansionOf([whole, , argument, tilde, variable]: RegExpExecArray): Expansion | undefined {
  if (argument) return { kind: 'argument', spec: argument };
  if (tilde) return { kind: 'invalid', spec: whole };
  if (variable) return { kind: 'variable', spec: variable };
  return whole.startsWith('%') ? undefined : { kind: 'literal', spec: whole };
}
