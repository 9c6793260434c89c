import { knownStart } from '../arguments';
import type { Call, Stage } from '../command';
import type { ParsedFlags } from '../flags';

/** A filter, unless it names a device, which may never end. */
export function filterStage(call: Call): Stage | undefined {
  return call.args.some((arg) => /^\/dev\/(?!null$|stdin$)/.test(knownStart(arg))) ? undefined : 'filter';
}

/** Whether the command reads standard input or exactly one file. */
export function hasOneInput({ operands }: ParsedFlags): boolean {
  return operands.length <= 1 && operands.every((operand) => operand.single);
}
