import type { CommandDefinition } from '../command';

export const mkdir: CommandDefinition = {
  names: ['mkdir'],
  flags: [{ names: ['-p', '--parents'], parameter: 'Parents' }],
  helper: 'New-Directory',
};
