// Basic and extended regular expressions, with the GNU additions.
import { parseBracket } from './bracket';
import { joinParts, type PrintOptions, printPattern } from './print';
import {
  type Anchor,
  anyOf,
  COUNTS,
  literalNode,
  MAX_DEPTH,
  PatternError,
  type PatternNode,
  type Sequence,
  syntaxOf,
  type Unit,
  unitsOf,
} from './tree';

export interface PosixSyntax {
  readonly extended?: boolean;
  /** As in grep and awk: a `{` that starts no count is a character, and a repeat of nothing is passed over. */
  readonly lenient?: boolean;
  /** As in awk: `\n`, `\t` and the like are control characters, and a backslash escapes in brackets too. */
  readonly escapes?: boolean;
  /** As with sed's `M`: `^` and `$` match at each line, and only a newline matches a newline. */
  readonly multiline?: boolean;
}

const MAX_COUNT = 32767;
const CONTROLS: Readonly<Record<string, string>> = { a: '\x07', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
const ANCHORS: Readonly<Record<string, Anchor>> = {
  '\\`': 'start',
  "\\'": 'end',
  '\\b': 'edge',
  '\\B': 'no-edge',
  '\\<': 'word-start',
  '\\>': 'word-end',
};

/** A .NET expression that needs no options. Unless told otherwise it finds the longest match, as POSIX asks. */
export function posixToRegex(text: string, options: PosixSyntax & PrintOptions = {}): string {
  return joinParts(printPattern(parsePosix(unitsOf(text), options), { prefer: 'longest', ...options }));
}

export function parsePosix(units: readonly Unit[], syntax: PosixSyntax): Sequence {
  return anyOf(new Parser(units, syntax).branches(0));
}

class Parser {
  private at = 0;
  private groups = 0;
  private readonly closed = new Set<number>();

  constructor(
    private readonly units: readonly Unit[],
    private readonly syntax: PosixSyntax,
  ) {}

  branches(depth: number): Sequence[] {
    if (depth > MAX_DEPTH) throw new PatternError('it is nested too deeply');
    let nodes: PatternNode[] = [];
    const branches = [nodes];
    while (this.at < this.units.length && !(depth && this.token().text === ')')) {
      const { text, end } = this.token();
      this.at = end;
      if (text === '|') {
        nodes = [];
        branches.push(nodes);
      } else if (['*', '+', '?', '{'].includes(text)) this.repeat(text, nodes, depth);
      else nodes.push(this.atom(text, nodes.length === 0, depth));
    }
    return branches;
  }

  /** The next token as an extended expression spells it. Quoted text has no spelling. */
  private token(): { text: string; end: number } {
    const first = syntaxOf(this.units[this.at]) ?? '';
    const escaped = first === '\\';
    const character = escaped ? this.units[this.at + 1]?.character : first;
    if (character === undefined) throw new PatternError('a backslash has nothing to escape');
    const swapped = !this.syntax.extended && /[(){}|+?]/.test(character);
    return { text: escaped === swapped ? character : `\\${character}`, end: this.at + (escaped ? 2 : 1) };
  }

  private atom(token: string, first: boolean, depth: number): PatternNode {
    const { extended, multiline, escapes } = this.syntax;
    const anchor = ANCHORS[token];
    if (anchor) return { kind: 'anchor', at: anchor };
    if (token === '(') return this.group(depth);
    if (token === ')' && !extended) throw new PatternError('a \\) has no \\(');
    if (token === '[') return this.bracket();
    if (token === '.')
      return multiline ? { kind: 'set', negated: true, ranges: [[10, 10]], classes: [] } : { kind: 'any' };
    if (token === '^' && (extended || first)) return { kind: 'anchor', at: multiline ? 'line-start' : 'start' };
    if (token === '$' && (extended || this.at === this.units.length || /^[|)]/.test(this.token().text)))
      return { kind: 'anchor', at: multiline ? 'line-end' : 'end' };
    if (/^\\[wWsS]/.test(token))
      return { kind: 'set', negated: /[WS]/.test(token), ranges: [], classes: [/w/i.test(token) ? 'word' : 'space'] };
    if (/^\\[1-9]/.test(token)) {
      const group = Number(token[1]);
      if (!this.closed.has(group)) throw new PatternError(`${token} refers to no group`);
      return { kind: 'backreference', group };
    }
    const control = escapes && token.startsWith('\\') && CONTROLS[token.slice(1)];
    return control ? { kind: 'character', character: control } : literalNode(this.units[this.at - 1] as Unit);
  }

  private group(depth: number): PatternNode {
    const number = ++this.groups;
    const branches = this.branches(depth + 1);
    if (this.at >= this.units.length) throw new PatternError('a ( is never closed');
    this.at = this.token().end;
    this.closed.add(number);
    return { kind: 'group', captures: true, branches };
  }

  private bracket(): PatternNode {
    const control = (character: string): string => CONTROLS[character] ?? character;
    const found = parseBracket(this.units, this.at, {
      glob: false,
      unescape: this.syntax.escapes ? control : undefined,
    });
    if (!found) throw new PatternError('a [ is never closed');
    this.at = found.end;
    const { set } = found;
    return set.negated && this.syntax.multiline ? { ...set, ranges: [...set.ranges, [10, 10]] } : set;
  }

  private repeat(token: string, nodes: PatternNode[], depth: number): void {
    const { extended, lenient } = this.syntax;
    const node = nodes.at(-1);
    const bare = !node || node.kind === 'anchor';
    const count = token === '{' ? (bare && !extended ? undefined : this.count()) : COUNTS[token];
    if (!count || (bare && !extended)) {
      if (token === '{' && !(lenient && (extended || bare))) throw new PatternError('a { starts no valid count');
      nodes.push({ kind: 'character', character: token });
    } else if (bare) {
      if (!lenient) throw new PatternError(`a ${token} has nothing to repeat`);
      if (count[0] === 0) nodes.pop();
    } else {
      if (node.kind === 'value') throw new PatternError('the end of a run-time value is repeated');
      for (let inner: PatternNode = node, levels = depth; inner.kind === 'repeat'; inner = inner.node) {
        if (++levels > MAX_DEPTH / 10 + depth) throw new PatternError('it is nested too deeply');
      }
      nodes[nodes.length - 1] = { kind: 'repeat', node, min: count[0], max: count[1] };
    }
  }

  /** What follows a `{`. */
  private count(): readonly [number, number] | undefined {
    const ahead = this.units.slice(this.at, this.at + 24).map((unit) => syntaxOf(unit) ?? ' ');
    const found = (this.syntax.extended ? /^(?!\})(\d*)(,?)(\d*)\}/ : /^(?!\\)(\d*)(,?)(\d*)\\\}/).exec(ahead.join(''));
    if (!found) return undefined;
    const min = Number(found[1]);
    const max = found[2] ? Number(found[3] || Infinity) : min;
    if (min > max || min > MAX_COUNT || (max > MAX_COUNT && max < Infinity))
      throw new PatternError(`the count {${found[0]} is out of range`);
    this.at += found[0].length;
    return [min, max];
  }
}
