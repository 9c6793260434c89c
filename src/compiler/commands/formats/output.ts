// Output whose shape is known at translation time: known text and run-time strings, in order.
import * as ps from '../../powershell/build';
import type { Command, Expression } from '../../powershell/tree';
import { hasRawBytes } from './escapes';

export type Pieces = readonly (string | Expression)[];

const known = (pieces: Pieces): string[] => pieces.filter((piece) => typeof piece === 'string');

/** Whether the pieces could spell a flag of echo. */
export function maySpellEchoFlag(pieces: Pieces): boolean {
  const [first] = pieces;
  if (pieces.every((piece) => typeof piece === 'string')) return /^-[neE]+$/.test(pieces.join(''));
  return (typeof first !== 'string' || /^(-|$)/.test(first)) && /^-?[neE]*$/.test(known(pieces).join(''));
}

/** The plainest call that writes the pieces. */
export function writePieces(pieces: Pieces): Command {
  const whole = ps.template(pieces);
  if (known(pieces).some(hasRawBytes)) return ps.call('Write-Binary', whole);
  const parts = ps.templateParts(whole);
  const last = parts.at(-1);
  if (typeof last === 'string' && last.endsWith('\n')) {
    const line = [...parts.slice(0, -1), last.slice(0, -1)];
    if (!maySpellEchoFlag(line)) return ps.call('Write-Line', ps.template(line));
  }
  return ps.call('Write-String', whole);
}

/** What `$( )` makes of the pieces. */
export function capturePieces(pieces: Pieces): Expression | undefined {
  if (known(pieces).some((text) => hasRawBytes(text) || text.includes('\0'))) return undefined;
  const parts = [...ps.templateParts(ps.template(pieces))];
  const last = parts.at(-1);
  const end = typeof last === 'string' ? last.replace(/\n+$/, '') : '';
  if (typeof last === 'string') parts[parts.length - 1] = end;
  const value = ps.template(parts);
  return end || value.kind === 'text' ? value : ps.method(value, 'TrimEnd', ps.text('\n'));
}
