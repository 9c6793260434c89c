// The backslash escapes of awk.
import { fromByte, joinBytes } from '../commands/formats/escapes';

const NAMED: Readonly<Record<string, string>> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
const ESCAPE = /\\([0-7]{1,3}|x[0-9a-fA-F]{1,2}|.)/gs;

function coded(sequence: string): string | undefined {
  if (/^[0-7]/.test(sequence)) return fromByte(Number.parseInt(sequence, 8) % 256);
  return /^x./.test(sequence) ? fromByte(Number.parseInt(sequence.slice(1), 16)) : undefined;
}

/** The value of a string. An unknown escape keeps its backslash. */
export function decodeString(source: string): string {
  const decode = (whole: string, sequence: string): string => {
    if (sequence === '\n') return '';
    return coded(sequence) ?? NAMED[sequence] ?? ('"/\\'.includes(sequence) ? sequence : whole);
  };
  return joinBytes(source.replace(ESCAPE, decode));
}

/** A regular expression without the escapes that only awk has. */
export function decodeRegex(source: string): string {
  const decode = (whole: string, sequence: string): string => {
    if (sequence === 'y') return '\\b';
    return sequence === 'b' ? '\b' : (coded(sequence)?.replace(/[\\^$.[\]|(){}*+?-]/, '\\$&') ?? whole);
  };
  return joinBytes(source.replace(ESCAPE, decode));
}
