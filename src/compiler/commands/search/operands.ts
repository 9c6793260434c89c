import type { ParsedFlags } from '../flags';

/** What is left when the first operand is a pattern or a program. */
export function withoutFirstOperand(parsed: ParsedFlags): ParsedFlags {
  const { operands, endOfFlags } = parsed;
  return { ...parsed, operands: operands.slice(1), endOfFlags: endOfFlags && endOfFlags - 1 };
}
