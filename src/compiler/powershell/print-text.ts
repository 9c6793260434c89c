// Strings, with and without values in them.
import { INDENT, LEAD } from './layout';
import type { Printer } from './print';
import { printExpression, printPipeline } from './print-expression';
import { breakablePieces, escapeText, quoteText, spellVariable } from './quote';
import type { Expression } from './tree';

export function printText(value: string, printer: Printer): string {
  const code = quoteText(value);
  return code.length > printer.room && code.startsWith('"') ? printTemplate([value], printer) : code;
}

export function printTemplate(parts: readonly (string | Expression)[], printer: Printer): string {
  const pieces = parts.map((part, at) => {
    if (typeof part === 'string') return escapeText(part);
    if (part.kind === 'variable') {
      const next = parts[at + 1];
      printer.variables.add(part.name);
      return spellVariable(part.name, part.scope, typeof next === 'string' && /^[\w:?]/.test(next));
    }
    const code = printPipeline(part, printer);
    return part.kind === 'choice' || part.kind === 'subexpression' ? code : embed(part, code);
  });
  // PowerShell finds the end of $( ) in a string by counting parentheses, quoted or not, and folds doubled quotes.
  const fragile = (piece: string, at: number): boolean => typeof parts[at] !== 'string' && !survivesInString(piece);
  if (pieces.some(fragile)) {
    const operands = parts.map((part) =>
      typeof part === 'string' ? quoteText(part) : printExpression(part, printer, 'unary'),
    );
    return `(${typeof parts[0] === 'string' ? '' : "'' + "}${operands.join(' + ')})`;
  }
  const whole = pieces.join('');
  // A line of plain text is as long as its author made it.
  if (whole.length <= printer.room || !/\$\(|`n./.test(whole)) return `"${whole}"`;
  const small = parts.flatMap((part, at) =>
    typeof part === 'string' ? breakablePieces(part).map(escapeText) : [pieces[at] ?? ''],
  );
  return inLines(small, printer.room - LEAD);
}

function inLines(pieces: readonly string[], room: number): string {
  const lines: string[] = [];
  for (const piece of pieces) {
    const last = lines.at(-1);
    if (last === undefined || last.length + piece.length > room) lines.push(piece);
    else lines[lines.length - 1] = last + piece;
  }
  const code = lines.map((line) => `"${line}"`).join(` +\n${INDENT}`);
  return lines.length > 1 ? `(${code})` : code;
}

/** An assignment or a step has a value only inside parentheses. */
const embed = (node: Expression, code: string): string =>
  node.kind === 'assign' || node.kind === 'step' ? `$((${code}))` : `$(${code})`;

function survivesInString(code: string): boolean {
  if (!code.startsWith('$(')) return true;
  if (/""|`"|\n/.test(code)) return false;
  let depth = 0;
  for (let at = 1; at < code.length; at++) {
    if (code[at] === '(') depth++;
    else if (code[at] === ')' && --depth === 0) return at === code.length - 1;
  }
  return false;
}
