// What head and tail have in common.
import * as ps from '../../powershell/build';
import type { Command } from '../../powershell/tree';
import { dropStart, knownStart, singleArgument } from '../arguments';
import type { Argument, Call, Flag } from '../command';
import { flagValues, oneWord, operandList, type ParsedFlags } from '../flags';
import { hasOneInput } from './inputs';

export const EXCERPT_FLAGS: readonly Flag[] = [
  { names: ['-n', '--lines'], parameter: 'Lines', value: 'required', overrides: ['Bytes'] },
  { names: ['-c', '--bytes'], parameter: 'Bytes', value: 'required', overrides: ['Lines'] },
  { names: ['-q', '--quiet', '--silent'], parameter: 'Quiet', overrides: ['Headers'] },
  { names: ['-v', '--verbose'], parameter: 'Headers', overrides: ['Quiet'] },
  { names: ['-z', '--zero-terminated'], parameter: 'Zero' },
];

/** Rewrites a first word in the old form, such as `-5`, `-"$count"`, `-20f` or (`signs` allowing) `+2`, as flags. */
export function withModernCount(call: Call, signs: string): Call {
  const [first, ...rest] = call.args;
  const sign = first && knownStart(first)[0];
  if (!first || !sign || !signs.includes(sign)) return call;
  const word = (text: string): Argument => singleArgument([text], first.place);
  if (first.literal === undefined) {
    if (!/^.\d*$/.test(knownStart(first))) return call;
    const skip = sign === '-' ? 1 : 0;
    return { ...call, args: [word('-n'), first.single ? dropStart(first, skip) : oneWord(first, skip), ...rest] };
  }
  const [, count, unit, letters] = /^-?(\+?\d+)([cl]?)([fqvz]*)$/.exec(first.literal) ?? [];
  if (!count) return call;
  const switches = letters ? [word(`-${letters}`)] : [];
  return { ...call, args: [word(unit === 'c' ? '-c' : '-n'), word(count), ...switches, ...rest] };
}

/** A call to the small helper, if the command asks for a known number of lines of one input. */
export function plainExcerpt(helper: string, parsed: ParsedFlags): Command | undefined {
  const given = flagValues(parsed);
  const [lines] = given.get('Lines') ?? [];
  if (!hasOneInput(parsed) || given.size > (lines ? 1 : 0)) return undefined;
  if (lines && !/^\d{1,15}$/.test(lines.literal ?? '')) return undefined;
  const operands = operandList(parsed);
  const count = lines ? [ps.parameter('Lines', ps.number(Number(lines.literal)))] : [];
  return ps.call(helper, ...(operands ? [operands] : []), ...count);
}
