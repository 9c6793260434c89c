// The translation works as in C.UTF-8. Only in a function that asks for the C locale do parameters count and match bytes.
import { CHARACTER_LOCALES, changesLocale, isByteLocale } from '../analyse/locale';
import { findCommand } from '../commands/registry';
import { Refusal } from '../findings/refusal';
import type { Parameter, Simple, Word } from '../parse/ast';
import { commandName, IDENTIFIER, literalText } from '../parse/tree';
import type { PatternPiece } from '../patterns/pieces';
import * as ps from '../powershell/build';
import type { Expression } from '../powershell/tree';
import type { Scope } from './scope';

const NOT_ASCII = /[^\0-~]/;
/** The compiled commands to which a character is more than a byte. */
const READS_CHARACTERS = /^(?:[ef]?grep|g?sed|[gmn]?awk|expr|find|read|rev|wc)$/;

export const isBytewise = ({ unit, function: within }: Scope): boolean =>
  within !== undefined && unit.facts.functions.get(within.name)?.bytewise === true;

/** The text as the locale divides it. */
export function inUnits(text: Expression, scope: Scope): Expression {
  const isAscii = text.kind === 'text' && !NOT_ASCII.test(text.value);
  return isBytewise(scope) && !isAscii ? ps.call('Split-Bytes', text) : text;
}

/** The same for a piece of a pattern. Known ASCII text stays known. */
export function pieceInUnits(piece: PatternPiece, scope: Scope): PatternPiece {
  const { value, quoted } = piece;
  if (!isBytewise(scope) || (typeof value === 'string' && !NOT_ASCII.test(value))) return piece;
  return { value: inUnits(typeof value === 'string' ? ps.text(value) : value, scope), quoted };
}

/** Text that was put together from such units, as the rest of the script expects it. */
export const fromUnits = (text: Expression, scope: Scope): Expression =>
  isBytewise(scope) ? ps.call('Join-Bytes', text) : text;

/** Elsewhere the C locale shows in a value beyond ASCII. */
export function refuseBytewise(node: Parameter, scope: Scope): void {
  const { unit } = scope;
  const counts = node.prefix === '#' || (node.operation !== undefined && node.operation.kind !== 'default');
  if (!counts || !IDENTIFIER.test(node.name) || isBytewise(scope)) return;
  const mayBeBytes = CHARACTER_LOCALES.some(
    (name) => unit.mentions(name) && unit.traits(name).values.some(isByteLocale),
  );
  if (mayBeBytes && unit.traits(node.name).values.some((text) => NOT_ASCII.test(text))) {
    throw new Refusal(
      'unsupported-syntax',
      'In the C locale bash takes this text byte by byte, and the translation character by character.',
      node,
    );
  }
}

export function noteLocale(name: string, value: Word, scope: Scope): void {
  if (!changesLocale(name, value)) return;
  const message = isBytewise(scope)
    ? 'Programs get this locale, and the parameters of this function follow it. Character classes, tests and compiled commands still read text as UTF-8.'
    : 'Programs get this locale. The translation itself still reads text as UTF-8 and sorts by bytes.';
  scope.unit.log.add('portability', message, value);
}

/** `LC_ALL=C command` is exact for a program, and for a compiled command that works on bytes. */
export function noteCommandLocale(command: Simple, { unit }: Scope): void {
  for (const { name, value } of command.assignments) {
    if (value.kind !== 'word' || !changesLocale(name, value)) continue;
    const called = commandName(command) ?? '';
    const differs = isByteLocale(literalText(value))
      ? CHARACTER_LOCALES.includes(name) && READS_CHARACTERS.test(called)
      : findCommand(called) !== undefined;
    if (differs || unit.facts.functions.has(called))
      unit.log.add('portability', `The translation of ${called} still reads text as UTF-8 and sorts by bytes.`, value);
  }
}
