// Shell patterns.
import { parseBracket } from './bracket';
import { joinParts, printPattern } from './print';
import {
  COUNTS,
  isSingle,
  isStar,
  literalNode,
  MAX_DEPTH,
  PatternError,
  type PatternNode,
  type Sequence,
  syntaxOf,
  type Unit,
  unitsOf,
} from './tree';

/** Each one that is never closed is searched to the end of the pattern. */
const MAX_OPENERS = 200;
const BRACKETS = { glob: true, unescape: (character: string): string => character };

/** An unanchored .NET expression that prefers the longest match. */
export function globToRegex(glob: string, { extglob = false } = {}): string {
  return joinParts(printPattern(parseGlob(unitsOf(glob), extglob), { prefer: 'longest', bytes: true }));
}

export function parseGlob(units: readonly Unit[], extglob: boolean, depth = 0): Sequence {
  if (depth > MAX_DEPTH) throw new PatternError('it is nested too deeply');
  if (units.filter((unit) => /[[(]/.test(syntaxOf(unit) ?? '')).length > MAX_OPENERS)
    throw new PatternError('it has too many brackets');
  const nodes: PatternNode[] = [];
  for (let at = 0, unit = units[0]; unit; unit = units[at]) {
    const syntax = syntaxOf(unit);
    const next = units[++at];
    const list = extglob && syntax && '?*+@!'.includes(syntax) && syntaxOf(next) === '(' && splitList(units, at + 1);
    const bracket = syntax === '[' && parseBracket(units, at, BRACKETS);
    if (list) {
      const branches = list.branches.map((branch) => parseGlob(branch, true, depth + 1));
      nodes.push(listNode(syntax, branches));
      at = list.end;
    } else if (bracket) {
      nodes.push(bracket.set);
      at = bracket.end;
    } else if (syntax === '*') {
      if (!isStar(nodes.at(-1))) nodes.push({ kind: 'repeat', node: { kind: 'any' }, min: 0, max: Infinity });
    } else if (syntax === '?') {
      nodes.push({ kind: 'any' });
    } else if (syntax === '\\' && next) {
      nodes.push(literalNode(next));
      at++;
    } else {
      nodes.push(literalNode(unit));
    }
  }
  return nodes;
}

/** The alternatives of `@(a|b)`, whose `(` stands before `start`. Gives nothing when it is never closed. */
function splitList(units: readonly Unit[], start: number): { branches: Unit[][]; end: number } | undefined {
  const branches: Unit[][] = [];
  for (let at = start, from = start, depth = 0; at < units.length; at++) {
    const syntax = syntaxOf(units[at]);
    if (syntax === '\\') at++;
    else if (syntax === '[') at = (parseBracket(units, at + 1, BRACKETS)?.end ?? at + 1) - 1;
    else if (syntax === '(') depth++;
    else if (syntax === ')' && depth > 0) depth--;
    else if (syntax === ')' || (syntax === '|' && depth === 0)) {
      branches.push(units.slice(from, at));
      from = at + 1;
      if (syntax === ')') return { branches, end: from };
    }
  }
  return undefined;
}

function listNode(operator: string, branches: readonly Sequence[]): PatternNode {
  if (operator === '!') return { kind: 'except', branches };
  const [only, ...others] = branches.flat();
  const lone = branches.length === 1 && only && !others.length && isSingle(only);
  const node: PatternNode = lone ? only : { kind: 'group', captures: false, branches };
  const count = COUNTS[operator];
  return count ? { kind: 'repeat', node, min: count[0], max: count[1] } : node;
}
