import * as ps from '../../powershell/build';
import { knownStart, singleArgument, wordList } from '../arguments';
import type { Call, CommandDefinition, Flag } from '../command';
import { callHelper, flagValues, type ParsedFlags, parseFlags } from '../flags';

const FLAGS: readonly Flag[] = [
  { names: ['-s', '--separator'], parameter: 'Separator', value: 'required' },
  { names: ['-w', '--equal-width'], parameter: 'EqualWidth' },
  { names: ['-f', '--format'], parameter: 'Format', value: 'required' },
];
const BRIEF_COUNT = 100_000;

/** A negative number ends the flags. */
function readSeq(call: Call): ParsedFlags {
  const negative = call.args.findIndex(
    (arg) => /^-[\d.]/.test(knownStart(arg)) || (knownStart(arg) === '-' && !arg.literal),
  );
  const before = { ...call, args: call.args.slice(0, negative < 0 ? undefined : negative) };
  const ended =
    negative >= 0 && before.args.at(-1)?.literal !== '--' && parseFlags(before, FLAGS, true).operands.length === 0;
  const args = ended ? call.args.toSpliced(negative, 0, singleArgument(['--'], call.place)) : call.args;
  return parseFlags({ ...call, args }, FLAGS, true);
}

export const seq: CommandDefinition = {
  names: ['seq'],
  flags: FLAGS,
  remarks: 'Numbers are decimal, with up to 19 digits before the point and 9 after it; others stop the script.',
  stage({ args }) {
    const numbers = args.map((arg) => (/^-?\d+$/.test(arg.literal ?? '') ? Number(arg.literal) : Number.NaN));
    return numbers.every((value) => Math.abs(value) <= BRIEF_COUNT) ? 'brief' : undefined;
  },
  helper: 'Write-FormattedSequence',
  lower(call) {
    const parsed = readSeq(call);
    const helper = flagValues(parsed).has('Format') ? 'Write-FormattedSequence' : 'Write-Sequence';
    const flags = callHelper(helper, { ...parsed, operands: [] }).args;
    return [ps.call(helper, wordList(parsed.operands), ...flags)];
  },
};
