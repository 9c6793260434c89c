// Brace expansion, which bash does on the text before anything else.
import { LIMITS } from '../limits';
import type { Part, Word } from './ast';
import { ScriptError, type Source } from './source';
import { mergeLiterals, wordOf } from './tree';

/** An unquoted character, or a part that braces do not look into. */
type Atom = string | Part;

const NUMBERS = /^([+-]?\d+)\.\.([+-]?\d+)(?:\.\.([+-]?\d+))?$/;
const LETTERS = /^([A-Za-z])\.\.([A-Za-z])(?:\.\.([+-]?\d+))?$/;
const LONGEST_SPELT_RANGE = 5;

export function expandBraces(word: Word, source: Source): Word[] {
  if (!word.parts.some((part) => part.kind === 'literal' && !part.quoted && part.text.includes('{'))) return [word];
  const range = loneRange(word);
  if (range) return [wordOf([range], word)];
  const atoms = word.parts.flatMap((part): Atom[] =>
    part.kind === 'literal' && !part.quoted ? [...part.text] : [part],
  );
  const afford = (count: number): void => {
    if (source.usage.expandedWords + count <= LIMITS.expandedWords) return;
    throw new ScriptError(
      'limit-exceeded',
      `The script's braces expand to more than ${LIMITS.expandedWords} words.`,
      word,
    );
  };
  const expanded = expand(atoms, afford).filter((result) => result.length > 0);
  source.usage.expandedWords += expanded.length - 1;
  return expanded.map((result) => wordOf(assemble(result), word));
}

function loneRange({ parts: [part, ...rest] }: Word): Part | undefined {
  const bounds =
    part?.kind === 'literal' && !rest.length && /^\{(0|-?[1-9]\d{0,8})\.\.(0|-?[1-9]\d{0,8})\}$/.exec(part.text);
  if (!bounds) return undefined;
  const [first, last] = [Number(bounds[1]), Number(bounds[2])];
  const span = Math.abs(last - first);
  return span >= LONGEST_SPELT_RANGE && span < LIMITS.range ? { kind: 'range', first, last } : undefined;
}

function expand(atoms: readonly Atom[], afford: (count: number) => void): Atom[][] {
  for (let open = atoms.indexOf('{'); open >= 0; open = atoms.indexOf('{', open + 1)) {
    const cuts = separators(atoms, open);
    const close = cuts.at(-1);
    if (close === undefined) continue;
    const choices =
      cuts.length > 1
        ? cuts.flatMap((cut, at) => expand(atoms.slice((cuts[at - 1] ?? open) + 1, cut), afford))
        : sequence(atoms.slice(open + 1, close), afford);
    if (!choices) continue;
    const endings = expand(atoms.slice(close + 1), afford);
    afford(choices.length * endings.length);
    return choices.flatMap((choice) => endings.map((ending) => [...atoms.slice(0, open), ...choice, ...ending]));
  }
  return [[...atoms]];
}

/** Where the commas and the closing brace of the brace at `open` are. Empty when it is never closed. */
function separators(atoms: readonly Atom[], open: number): number[] {
  const cuts: number[] = [];
  let depth = 0;
  for (let at = open + 1; at < atoms.length; at++) {
    if (atoms[at] === '{') depth++;
    else if (atoms[at] === ',' && depth === 0) cuts.push(at);
    else if (atoms[at] === '}' && depth-- === 0) return [...cuts, at];
  }
  return [];
}

function sequence(atoms: readonly Atom[], afford: (count: number) => void): Atom[][] | undefined {
  const text = atoms.map((atom) => (typeof atom === 'string' ? atom : '\0')).join('');
  const numbers = NUMBERS.exec(text);
  const [, from, to, stride = '1'] = numbers ?? LETTERS.exec(text) ?? [];
  if (from === undefined || to === undefined) return undefined;
  const value = (bound: string): bigint => BigInt(numbers ? bound : bound.charCodeAt(0));
  const direction = value(to) < value(from) ? -1n : 1n;
  const step = (BigInt(stride.replace(/^[+-]/, '')) || 1n) * direction;
  const count = Number((value(to) - value(from)) / step) + 1;
  afford(count);
  const width = [from, to].some((bound) => /^-?0\d/.test(bound)) ? Math.max(from.length, to.length) : 0;
  return Array.from({ length: count }, (_, at): Atom[] => {
    const item = value(from) + BigInt(at) * step;
    if (numbers)
      return [...(item < 0n ? `-${String(-item).padStart(width - 1, '0')}` : String(item).padStart(width, '0'))];
    return [{ kind: 'literal', text: String.fromCharCode(Number(item)).replace('\\', ''), quoted: true }];
  });
}

function assemble(atoms: readonly Atom[]): Part[] {
  const parts: Part[] = [];
  for (const atom of atoms) {
    const last = parts.at(-1);
    // The text is joined before it is read: {$a,b}_x holds the variable a_x.
    if (
      typeof atom === 'string' &&
      /\w/.test(atom) &&
      last?.kind === 'parameter' &&
      last.bare &&
      !last.quoted &&
      /^[A-Za-z_]/.test(last.name)
    ) {
      parts[parts.length - 1] = { ...last, name: last.name + atom };
    } else parts.push(typeof atom === 'string' ? { kind: 'literal', text: atom, quoted: false } : atom);
  }
  return mergeLiterals(parts);
}
