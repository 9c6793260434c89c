import type { CommandDefinition } from '../command';
import { filterStage } from './stage';

export const cut: CommandDefinition = {
  names: ['cut'],
  flags: [
    { names: ['-f', '--fields'], parameter: 'Fields', value: 'required' },
    { names: ['-b', '-c', '--bytes', '--characters'], parameter: 'Bytes', value: 'required' },
    { names: ['-d', '--delimiter'], parameter: 'Delimiter', value: 'required' },
    { names: ['--output-delimiter'], parameter: 'OutputDelimiter', value: 'required' },
    { names: ['-s', '--only-delimited'], parameter: 'OnlyDelimited' },
    { names: ['--complement'], parameter: 'Complement' },
    { names: ['-z', '--zero-terminated'], parameter: 'Zero' },
    { names: ['-n'] },
  ],
  helper: 'Select-Field',
  stage: filterStage,
  remarks: '`-c` counts bytes, as GNU cut does.',
};
