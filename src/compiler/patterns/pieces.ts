// Patterns as the shell hands them over: known text and run-time strings, each quoted or not.
import * as ps from '../powershell/build';
import type { Expression } from '../powershell/tree';
import { PatternError, type Sequence, type Unit, unitsOf } from './tree';

/** Unquoted pieces are pattern syntax, in which a backslash escapes. Run-time values are strings. */
export interface PatternPiece {
  readonly value: string | Expression;
  readonly quoted: boolean;
}

/** The pieces, with known text as strings. */
export function flatten(pieces: readonly PatternPiece[]): PatternPiece[] {
  return pieces.flatMap(({ value, quoted }) => ps.templateParts(value).map((part) => ({ value: part, quoted })));
}

/** The parsed pattern, or nothing when only run time can tell what it means. */
export function parseKnown(pieces: readonly PatternPiece[], parse: (units: Unit[]) => Sequence): Sequence | undefined {
  const flat = flatten(pieces);
  if (flat.some(({ value, quoted }) => typeof value !== 'string' && !quoted)) return undefined;
  try {
    return parse(
      flat.flatMap(({ value, quoted }): Unit[] =>
        typeof value === 'string' ? unitsOf(value, quoted) : [{ value, quoted: true }],
      ),
    );
  } catch (error) {
    if (error instanceof PatternError) return undefined;
    throw error;
  }
}

/** The pattern's text for run time. In quoted pieces, the characters of `special` get a backslash. */
export function patternText(pieces: readonly PatternPiece[], special: RegExp, protect: string): Expression {
  const parts = flatten(pieces).map(({ value, quoted }) => {
    if (!quoted) return value;
    return typeof value === 'string' ? value.replace(special, '\\$&') : ps.call(protect, value);
  });
  return joined(parts);
}

/** The parts as one string. A lone value keeps its quotes, since it may be a number or `$null`; a converted one needs none. */
export function joined(parts: readonly (string | Expression)[]): Expression {
  const [only, ...others] = parts.filter((part) => part !== '');
  const converted =
    typeof only === 'object' && only.kind === 'command' && /^(?:ConvertFrom|Protect)-/.test(String(only.name));
  return converted && !others.length ? only : ps.template(parts);
}

/** The text that the nodes match, when they are all literal. */
export function literalText(nodes: Sequence): Expression | undefined {
  const parts = nodes.flatMap((node): (string | Expression)[] => {
    if (node.kind === 'value') return [node.value];
    return node.kind === 'character' ? [node.character] : [];
  });
  return parts.length === nodes.length ? joined(parts) : undefined;
}
