// Decides whether a backtracking engine finds the match that POSIX asks for, so that most patterns need no guard.
// It runs the pattern's automaton on every kind of input. A backtracking engine drops the threads that rank below one
// that has matched; the two disagree exactly when a dropped thread can match later where no surviving thread does.
import { type Anchor, type CharacterSet, CLASSES, descendants, type PatternNode, type Sequence } from './tree';

type State =
  | { readonly kind: 'match' }
  | { readonly kind: 'take'; readonly accepts: (character: string) => boolean; readonly next: number }
  | { readonly kind: 'check'; readonly at: Anchor; readonly next: number }
  | { readonly kind: 'fork'; readonly ways: number[] };

/** Beyond these the answer is "no", which is always safe. */
const MAX_STATES = 400;
const MAX_SITUATIONS = 300;
const MATCH = 0;
/** Stands for the edge of the text where a character is expected. */
const EDGE = '';

export function greedyIsLongest(nodes: Sequence, ignoreCase = false): boolean {
  const all = descendants(nodes);
  const last = nodes.at(-1);
  if (last?.kind === 'anchor' && last.at === 'end') return true;
  if (all.every((node) => isLinear(node))) return true;
  if (ignoreCase) return false;
  if (all.some((node) => node.kind === 'value' || (node.kind === 'repeat' && node.max > 1 && isNullable(node.node))))
    return false;
  const states: State[] = [{ kind: 'match' }];
  const start = addSequence(states, nodes, MATCH);
  return states.length <= MAX_STATES && agrees(states, start, alphabet(all, states));
}

function isLinear(node: PatternNode): boolean {
  if (node.kind === 'group') return node.branches.length === 1;
  return node.kind !== 'repeat' || !['group', 'repeat'].includes(node.node.kind);
}

/** Whether the node can match no text at all. */
export function isNullable(node: PatternNode): boolean {
  if (node.kind === 'group') return node.branches.some((branch) => branch.every(isNullable));
  if (node.kind === 'repeat') return node.min === 0 || isNullable(node.node);
  return !['character', 'any', 'set'].includes(node.kind);
}

const addSequence = (states: State[], nodes: Sequence, next: number): number =>
  nodes.reduceRight((after, node) => addNode(states, node, after), next);

function addNode(states: State[], node: PatternNode, next: number): number {
  const add = (state: State): number => states.push(state) - 1;
  if (states.length > MAX_STATES) return next;
  switch (node.kind) {
    case 'anchor':
      return add({ kind: 'check', at: node.at, next });
    case 'group':
      return add({ kind: 'fork', ways: node.branches.map((branch) => addSequence(states, branch, next)) });
    case 'repeat': {
      let start = next;
      if (node.max === Infinity) {
        const ways: number[] = [];
        start = add({ kind: 'fork', ways });
        ways.push(addNode(states, node.node, start), next);
      }
      for (let left = node.max < Infinity ? node.max : node.min; left > 0 && states.length <= MAX_STATES; left--) {
        start = addNode(states, node.node, start);
        if (left > node.min) start = add({ kind: 'fork', ways: [start, next] });
      }
      return start;
    }
    case 'set':
      return add({ kind: 'take', accepts: memberTest(node), next });
    default:
      return add({ kind: 'take', accepts: (found) => node.kind !== 'character' || found === node.character, next });
  }
}

function memberTest({ negated, ranges, classes }: CharacterSet): (character: string) => boolean {
  const named = new RegExp(`[${classes.map((name) => CLASSES.get(name)).join('')}]`, 'u');
  return (character) => {
    const code = character.codePointAt(0) ?? 0;
    return negated !== (named.test(character) || ranges.some(([low, high]) => low <= code && code <= high));
  };
}

/** One character of each kind that the pattern can tell apart. */
function alphabet(nodes: Sequence, states: readonly State[]): string[] {
  const named = nodes.flatMap((node) => {
    if (node.kind === 'set') return node.ranges.flat().map((code) => String.fromCodePoint(code));
    return node.kind === 'character' ? [node.character] : [];
  });
  const takes = states.filter((state) => state.kind === 'take');
  const kinds = new Map<string, string>();
  for (const character of new Set([...named, ...'\n\t\x01 _.5fzFZ\u00e9\u00c9\u20ac'])) {
    kinds.set(kindOf(character) + takes.map((state) => Number(state.accepts(character))).join(''), character);
  }
  return [...kinds.values()];
}

/** All that an anchor sees of a character. */
const kindOf = (character: string): string => (/[\p{L}\d_]/u.test(character) ? 'a' : character.replace(/[^\n]/u, ' '));

function holds(at: Anchor, before: string, after: string): boolean {
  const [wordBefore, wordAfter] = [before === 'a', after === 'a'];
  return {
    start: before === EDGE,
    end: after === EDGE,
    'line-start': before === EDGE || before === '\n',
    'line-end': after === EDGE || after === '\n',
    'no-word-before': !wordBefore,
    'no-word-after': !wordAfter,
    edge: wordBefore !== wordAfter,
    'no-edge': wordBefore === wordAfter,
    'word-start': !wordBefore && wordAfter,
    'word-end': wordBefore && !wordAfter,
  }[at];
}

function agrees(states: readonly State[], start: number, characters: readonly string[]): boolean {
  type Situation = readonly [before: string, live: readonly number[], dropped: readonly number[]];
  const anchored = states.some((state) => state.kind === 'check');
  const situations = new Map<string, Situation>();
  const reach = (...situation: Situation): unknown => situations.set(situation.join(';'), situation);
  for (const before of anchored ? [EDGE, '\n', ' ', 'a'] : [EDGE]) reach(before, [start], []);

  for (const [before, live, dropped] of situations.values()) {
    if (situations.size > MAX_SITUATIONS) return false;
    for (const character of [EDGE, ...characters]) {
      const after = anchored ? kindOf(character) : EDGE;
      const seen = new Set<number>();
      const follow = (at: number): number[] => {
        const state = states[at];
        if (!state || seen.has(at)) return [];
        seen.add(at);
        if (state.kind === 'fork') return state.ways.flatMap(follow);
        if (state.kind === 'check') return holds(state.at, before, after) ? follow(state.next) : [];
        return [at];
      };
      const step = (threads: readonly number[]): number[] =>
        threads.flatMap((at) => {
          const state = states[at];
          return state?.kind === 'take' && state.accepts(character) ? [state.next] : [];
        });
      const ranked = live.flatMap(follow);
      const lost = dropped.flatMap(follow);
      if (lost.includes(MATCH)) return false;
      if (character === EDGE) continue;
      if (ranked.includes(MATCH)) lost.push(...ranked.splice(ranked.indexOf(MATCH)));
      reach(after, step(ranked), step(lost).sort());
    }
  }
  return true;
}
