// Spells a pattern as a .NET regular expression.
import * as ps from '../powershell/build';
import type { Expression } from '../powershell/tree';
import { greedyIsLongest } from './longest';
import {
  type Anchor,
  ASTRAL_CLASSES,
  type CharacterSet,
  CLASSES,
  descendants,
  isSingle,
  PatternError,
  type PatternNode,
  type Sequence,
} from './tree';

export interface PrintOptions {
  /** A byte that is not UTF-8 counts as a character, as it does to the shell's patterns. */
  readonly bytes?: boolean;
  /** Which of the matches that start at one place is wanted. `any` is enough for a test. */
  readonly prefer?: 'longest' | 'shortest' | 'any';
  /** Leaves newlines, `\s` and surrogate pairs to the helper `Complete-Regex`, so that the expression is easy to read. */
  readonly plain?: boolean;
  /** The expression will be used without regard to case. */
  readonly ignoreCase?: boolean;
}

/** Known text and run-time strings. */
export type Parts = readonly (string | Expression)[];

/** .NET's `\s` also takes the no-break spaces and U+0085. */
const SPACES = '\\t-\\r \\u1680\\u2000-\\u2006\\u2008-\\u200A\\u2028\\u2029\\u205F\\u3000';
/** Holds anywhere but between the halves of a surrogate pair. */
const WHOLE = '(?<![\\uD800-\\uDBFF])';
/** Starts a character, and takes its first half if it has two. */
const LEAD = `${WHOLE}(?>[\\uD800-\\uDBFF]?)`;
const CONTROLS: Readonly<Record<string, string>> = { '\n': '\\n', '\t': '\\t', '\r': '\\r' };
const ANCHORS: Readonly<Record<Anchor, string>> = {
  start: '^',
  end: '\\z',
  'line-start': '(?m:^)',
  'line-end': '(?=\\n|\\z)',
  'no-word-before': '(?<!\\w)',
  'no-word-after': '(?!\\w)',
  edge: '\\b',
  'no-edge': '\\B',
  'word-start': '\\b(?=\\w)',
  'word-end': '\\b(?<=\\w)',
};

/** The parts of a pattern that holds no run-time value. */
export const joinParts = (parts: Parts): string => parts.filter((part) => typeof part === 'string').join('');

export function printPattern(nodes: Sequence, options: PrintOptions = {}): Parts {
  const printer = new Printer(options);
  const parts = printer.pattern(nodes);
  return printer.dotted && !options.plain ? ['(?s)', ...parts] : parts;
}

function spellCharacter(character: string, special: RegExp): string {
  if (/[ -~]/.test(character)) return special.test(character) ? `\\${character}` : character;
  const unit = (half: string): string => `\\u${half.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  return CONTROLS[character] ?? character.split('').map(unit).join('');
}

class Printer {
  dotted = false;
  private depth = 0;
  /** Whether a run may have stopped between the halves of a surrogate pair. */
  private inPair = false;

  constructor(private readonly options: PrintOptions) {}

  pattern(nodes: Sequence): Parts {
    const { prefer = 'any' } = this.options;
    const kinds = new Set(descendants(nodes).map((node) => node.kind));
    // Where only single characters repeat, greedy repeats find the longest match and lazy ones the shortest.
    const linear = !kinds.has('group') && !kinds.has('except');
    const [only] = nodes;
    const bare = this.options.plain && nodes.length === 1 && only?.kind === 'group' && !only.captures;
    const spell = (): Parts => (bare ? this.branches(only.branches) : this.sequence(nodes));
    if (prefer === 'any' || linear || kinds.has('backreference')) return spell();
    if (prefer === 'shortest' || kinds.has('except')) return this.span([nodes], '=');
    if (greedyIsLongest(nodes, this.options.ignoreCase)) return spell();
    // .NET takes the first alternative that fits. Refuse a match while a longer one starts at the same place.
    const body = spell();
    this.dotted = true;
    return ['(?<m>', ...body, `)(?=(?<t>.*))(?!.+?(?<=(?=\\k<m>\\k<t>${this.anchor('end')})(?n:`, ...body, ')))'];
  }

  /** Any stretch of text that a branch matches (`=`), or that none does (`!`). What follows each end marks its place. */
  private span(branches: readonly Sequence[], test: '=' | '!'): Parts {
    const [start, end] = [`s${this.depth}`, `e${this.depth}`];
    this.dotted = true;
    this.depth++;
    const body = this.branches(branches);
    this.depth--;
    const stretch = `${WHOLE}(?=(?<${start}>.*)).*${this.options.prefer === 'shortest' ? '?' : ''}${WHOLE}(?=(?<${end}>.*))`;
    return [`${stretch}(?<=(?=\\k<${start}>\\z)(?${test}(?:`, ...body, `)\\k<${end}>\\z).*)`];
  }

  private branches(branches: readonly Sequence[]): Parts {
    return branches.flatMap((branch, at) => [at ? '|' : '', ...this.sequence(branch, true)]);
  }

  private sequence(nodes: Sequence, optional = false): Parts {
    return nodes.flatMap((node, at) => {
      if (isSingle(node) && !optional) this.inPair = false;
      if (!this.options.bytes || node.kind !== 'any') return this.node(node);
      // A run of `?` is spelt once, with its length.
      if (nodes[at - 1]?.kind === 'any') return [];
      let count = 1;
      while (nodes[at + count]?.kind === 'any') count++;
      return [...this.node(node), ...(count > 1 ? [spellCount(count, count)] : [])];
    });
  }

  private node(node: PatternNode, inRun = false): Parts {
    switch (node.kind) {
      case 'character':
        return [spellCharacter(node.character, /[\\^$.|?*+()[{]/)];
      case 'value':
        return [ps.method(ps.type('regex'), 'Escape', node.value)];
      case 'any':
        this.dotted ||= inRun || this.options.bytes === true;
        if (inRun || this.options.plain) return ['.'];
        return [this.options.bytes ? `(?:${LEAD}.)` : '(?:\\P{Cs}|\\p{Cs}{2})'];
      case 'set':
        return [this.set(node, inRun)];
      case 'anchor':
        return [this.anchor(node.at)];
      case 'group':
        return [node.captures ? '(' : '(?:', ...this.branches(node.branches), ')'];
      case 'except':
        return this.span(node.branches, '!');
      case 'backreference':
        return [`\\k<${node.group}>`];
      case 'repeat':
        return this.repeat(node);
    }
  }

  private repeat({ node, min, max }: PatternNode & { kind: 'repeat' }): Parts {
    const run = max === Infinity && min <= 1;
    const splitsPairs = run && (node.kind === 'any' || (node.kind === 'set' && node.negated));
    const guard = splitsPairs && min === 1 && this.inPair && !this.options.plain ? WHOLE : '';
    this.inPair ||= splitsPairs || (!isSingle(node) && max > 1);
    const body = this.node(node, run);
    const astral = node.kind === 'character' && node.character.length > 1;
    const whole = (isSingle(node) && !astral) || node.kind === 'group';
    const count = spellCount(min, max) + (this.options.prefer === 'shortest' ? '?' : '');
    return whole ? [guard, ...body, count] : ['(?:', ...body, ')', count];
  }

  private anchor(at: Anchor): string {
    return at === 'end' && this.options.plain ? '$' : ANCHORS[at];
  }

  /** A run of any length takes the halves of a surrogate pair one by one; a single character has to take both. */
  private set({ negated, ranges, classes }: CharacterSet, inRun: boolean): string {
    const { plain } = this.options;
    const spell = (code: number): string => spellCharacter(String.fromCodePoint(code), /[\\^\-[\]]/);
    if (ranges.some(([low, high]) => high > 0xffff && low < high))
      throw new PatternError('a range reaches beyond U+FFFF');
    const pairs = ranges.filter(([low]) => low > 0xffff).map(([low]) => spell(low));
    const members = [
      ...ranges
        .filter(([low]) => low <= 0xffff)
        .map(([low, high]) => spell(low) + (low < high ? `-${spell(high)}` : '')),
      ...classes.map((name) => (name === 'space' && !plain ? SPACES : CLASSES.get(name))),
    ].join('');
    const shorthand = /^\\[sw]$/.test(members);
    const empty = negated ? '[\\x00-\\uFFFF]' : '[^\\x00-\\uFFFF]';
    const listed = members ? `[${negated ? '^' : ''}${members}]` : empty;
    const unit = shorthand ? (negated ? members.toUpperCase() : members) : listed;
    const takesPairs = negated !== classes.some((name) => ASTRAL_CLASSES.includes(name));
    const narrow = !takesPairs || (!pairs.length && (inRun || plain));
    const wide = negated && this.options.bytes ? `(?:${LEAD}${unit})` : `(?:(?!\\p{Cs})${unit}|\\p{Cs}{2})`;
    const whole = narrow ? unit : wide;
    if (!pairs.length) return whole;
    return negated ? `(?:(?!${pairs.join('|')})${whole})` : `(?:${[...pairs, ...(members ? [whole] : [])].join('|')})`;
  }
}

function spellCount(min: number, max: number): string {
  if (max === Infinity) return ['*', '+'][min] ?? `{${min},}`;
  if (min === max) return `{${min}}`;
  return max === 1 ? '?' : `{${min},${max}}`;
}
