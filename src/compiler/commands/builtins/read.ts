import type { CommandDefinition, Flag } from '../command';
import { callHelper, flagValues, parseFlags } from '../flags';

const flags: readonly Flag[] = [
  { names: ['-r'], parameter: 'Raw' },
  { names: ['-a'], parameter: 'Array', value: 'required' },
  { names: ['-d'], parameter: 'Delimiter', value: 'required' },
  { names: ['-p'], parameter: 'Prompt', value: 'required' },
  { names: ['-u'], parameter: 'Fd', value: 'required' },
  { names: ['-n'], parameter: 'Count', value: 'required' },
  { names: ['-N'], parameter: 'ExactCount', value: 'required' },
  { names: ['-t'], parameter: 'Timeout', value: 'required' },
  { names: ['-s'], parameter: 'Silent' },
  { names: ['-e'] },
];

const BY_CHARACTER = ['Count', 'ExactCount', 'Timeout', 'Silent'];

export const read: CommandDefinition = {
  names: ['read'],
  builtin: true,
  flags,
  helper: 'Read-Limited',
  remarks: '`-e` gives the line editing of the console, without completion. `TMOUT` sets no time limit.',
  lower(call) {
    const parsed = parseFlags(call, flags, true);
    const given = flagValues(parsed);
    if (given.has('Timeout') && (call.fed || given.has('Fd'))) {
      call.note(
        'portability',
        'On Windows, after read -t runs out of time on a pipe, only another read -t gets the next byte from it.',
      );
    }
    return [callHelper(BY_CHARACTER.some((name) => given.has(name)) ? 'Read-Limited' : 'Read-Variable', parsed)];
  },
};
