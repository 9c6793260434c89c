import type { CommandDefinition } from '../command';
import { DESTINATION_FLAGS } from './destination-flags';

export const mv: CommandDefinition = {
  names: ['mv'],
  flags: [
    { names: ['-f', '--force'], overrides: ['NoClobber'] },
    { names: ['-n', '--no-clobber'], parameter: 'NoClobber' },
    { names: ['-u', '--update'], parameter: 'Update' },
    ...DESTINATION_FLAGS,
  ],
  remarks:
    'It never asks before it replaces a write-protected file. On Windows replacing a file takes two steps; the old one is kept until the new one is in place.',
  helper: 'Move-File',
};
