import type { Place } from '../findings/finding';
import * as ps from '../powershell/build';
import type { Expression } from '../powershell/tree';
import type { Argument } from './command';

/** One string, made of known text and run-time strings. */
export function singleArgument(pieces: readonly (string | Expression)[], place: Place): Argument {
  const joined = ps.template(pieces);
  const literal = joined.kind === 'text' ? joined.value : undefined;
  return { literal, single: true, value: joined, pieces: ps.templateParts(joined), mayHoldFlags: false, place };
}

/** Any number of strings, such as those that `xargs` adds to a command. */
export function listArgument(value: Expression, place: Place): Argument {
  return { literal: undefined, single: false, value, pieces: [value], mayHoldFlags: false, place };
}

/** The text that an argument is known to start with. */
export function knownStart(argument: Argument): string {
  const [first] = argument.pieces;
  return typeof first === 'string' ? first : '';
}

/** A single argument without its first characters, which must be known text. */
export function dropStart(argument: Argument, count: number): Argument {
  const rest = [knownStart(argument).slice(count), ...argument.pieces.slice(1)];
  return singleArgument(rest, argument.place);
}

/** The arguments as one value for a helper's parameter, which `Get-Words` flattens. */
export function wordList(args: readonly Argument[]): Expression {
  const [only] = args;
  return only && args.length === 1 ? only.value : ps.list(args.map((arg) => arg.value));
}
