import { Refusal } from '../../findings/refusal';
import type { CommandDefinition } from '../command';
import { callHelper, flagValues, parseFlags } from '../flags';

export const ls: CommandDefinition = {
  names: ['ls'],
  flags: [
    { names: ['-1'] },
    { names: ['-a', '--all'], parameter: 'All', overrides: ['AlmostAll'] },
    { names: ['-A', '--almost-all'], parameter: 'AlmostAll', overrides: ['All'] },
    { names: ['-d', '--directory'], parameter: 'Directory' },
    { names: ['-R', '--recursive'], parameter: 'Recursive' },
    { names: ['-L', '--dereference'], parameter: 'Dereference' },
    { names: ['-t'], parameter: 'ByTime', overrides: ['BySize', 'ByVersion'] },
    { names: ['-S'], parameter: 'BySize', overrides: ['ByTime', 'ByVersion'] },
    { names: ['-v'], parameter: 'ByVersion', overrides: ['ByTime', 'BySize'] },
    { names: ['-r', '--reverse'], parameter: 'Reverse' },
    { names: ['-p'], parameter: 'Slash', overrides: ['Classify'] },
    { names: ['-F', '--classify'], parameter: 'Classify', overrides: ['Slash'] },
    { names: ['-l'], parameter: 'Long' },
    { names: ['-n', '--numeric-uid-gid'], parameter: 'Numeric' },
    { names: ['-h', '--human-readable'], parameter: 'Human' },
    { names: ['--color'], value: 'attached' },
  ],
  remarks:
    'It prints one name a line without colours, on a terminal too. `-l` shows neither device numbers nor the marks of access lists. On Windows only a leading dot hides a name.',
  stage: 'brief',
  helper: 'Write-LongListing',
  lower(call) {
    const parsed = parseFlags(call, ls.flags);
    const colour = parsed.flags.find(({ name }) => name === '--color')?.value;
    if (colour && colour.literal !== 'auto' && colour.literal !== 'never')
      throw new Refusal('unsupported-flag', 'ls does not print colours.', colour.place);
    const given = flagValues(parsed);
    return [callHelper(given.has('Long') || given.has('Numeric') ? 'Write-LongListing' : 'Write-Listing', parsed)];
  },
};
