import type { CommandDefinition } from '../command';
import { callHelper, flagValues, parseFlags } from '../flags';
import { DESTINATION_FLAGS } from './destination-flags';

const ON_WINDOWS =
  'Windows makes symbolic links only in Developer Mode or when elevated. Otherwise a folder gets a junction, a file gets a hard link, and a missing target is an error.';

export const ln: CommandDefinition = {
  names: ['ln'],
  flags: [
    { names: ['-s', '--symbolic'], parameter: 'Symbolic' },
    { names: ['-f', '--force'], parameter: 'Force' },
    { names: ['-n', '-h', '--no-dereference'], parameter: 'NoDereference' },
    { names: ['-r', '--relative'], parameter: 'Relative' },
    ...DESTINATION_FLAGS,
  ],
  remarks: ON_WINDOWS,
  helper: 'New-Link',
  lower(call) {
    const parsed = parseFlags(call, ln.flags);
    if (flagValues(parsed).has('Symbolic')) call.note('portability', ON_WINDOWS);
    return [callHelper('New-Link', parsed)];
  },
};
