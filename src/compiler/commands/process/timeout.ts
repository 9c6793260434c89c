import { Refusal } from '../../findings/refusal';
import * as ps from '../../powershell/build';
import type { CommandDefinition, Flag } from '../command';
import { flagValues, oneWord, parseFlags } from '../flags';
import { checkSignal } from './kill';

const FLAGS: readonly Flag[] = [
  { names: ['-s', '--signal'], parameter: 'Signal', value: 'required' },
  { names: ['-k', '--kill-after'], parameter: 'KillAfter', value: 'required' },
  { names: ['--preserve-status'], parameter: 'PreserveStatus' },
  { names: ['--foreground'] },
];

export const timeout: CommandDefinition = {
  names: ['timeout', 'gtimeout'],
  flags: FLAGS,
  remarks: 'On Windows the program is ended outright. On macOS its own children are not signalled.',
  lower(call) {
    const parsed = parseFlags(call, FLAGS, true);
    const [duration, ...command] = parsed.operands;
    if (!duration || !command.length) throw new Refusal('unsupported-usage', 'timeout needs a duration and a command.');
    const given = flagValues(parsed);
    for (const signal of given.get('Signal') ?? []) checkSignal(signal.literal, signal);
    return [
      ps.call(
        'Use-Timeout',
        (duration.single ? duration : oneWord(duration)).value,
        ...[...given].map(([name, [value]]) => ps.parameter(name, value?.value)),
        ps.block(call.lowerCommand(command)),
      ),
    ];
  },
};
