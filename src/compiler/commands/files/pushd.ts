import type { CommandDefinition } from '../command';

export const pushd: CommandDefinition = {
  names: ['pushd'],
  builtin: true,
  flags: [{ names: ['-n'], parameter: 'Stay' }],
  remarks: 'A place in the stack is written `+N`.',
  helper: 'Push-Directory',
};
