import type { CommandDefinition } from '../command';

export const popd: CommandDefinition = {
  names: ['popd'],
  builtin: true,
  flags: [{ names: ['-n'], parameter: 'Stay' }],
  remarks: 'A place in the stack is written `+N`.',
  helper: 'Pop-Directory',
};
