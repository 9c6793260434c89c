import { knownStart } from '../arguments';
import type { Argument, Call } from '../command';

/** The operands of a call without flags in which each word is one string; otherwise undefined. */
export function plainOperands({ args }: Call): readonly Argument[] | undefined {
  if (!args.every((arg) => arg.single)) return undefined;
  if (args[0]?.literal === '--') return args.slice(1);
  return args.some((arg) => arg.mayHoldFlags || knownStart(arg).startsWith('-')) ? undefined : args;
}
