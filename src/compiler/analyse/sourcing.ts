// Signs that a script shares its shell with another.
import type { Node } from '../parse/ast';
import { contains, outline } from '../parse/tree';
import type { Argument } from './invocation';

/** Whether the operand of `source` may name a script, rather than settings or a Python environment. */
export function mayNameScript(operand: Argument | undefined): boolean {
  const path = operand?.kind === 'word' ? outline(operand) : '\0';
  return /(?:\.(?:ba)?sh|(?:^|[/\0])[\w-]*)$/i.test(path) && !path.endsWith('/activate');
}

/** Whether the operands of a test are `BASH_SOURCE` and `$0`, which differ when the script is sourced. */
export function comparesOwnName(operands: readonly Node[]): boolean {
  const has = (name: string): boolean =>
    operands.some((operand) => contains(operand, (node) => node.kind === 'parameter' && node.name === name));
  return has('BASH_SOURCE') && has('0');
}
