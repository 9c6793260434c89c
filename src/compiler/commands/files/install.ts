import type { CommandDefinition } from '../command';
import { DESTINATION_FLAGS } from './destination-flags';

export const install: CommandDefinition = {
  names: ['install'],
  flags: [
    { names: ['-m', '--mode'], parameter: 'Mode', value: 'required' },
    { names: ['-d', '--directory'], parameter: 'Directories' },
    { names: ['-D'], parameter: 'Parents' },
    { names: ['-p', '--preserve-timestamps'], parameter: 'KeepTimes' },
    { names: ['-c'] },
    ...DESTINATION_FLAGS,
  ],
  helper: 'Install-File',
};
