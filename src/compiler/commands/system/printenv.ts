import type { CommandDefinition } from '../command';

export const printenv: CommandDefinition = {
  names: ['printenv'],
  flags: [{ names: ['-0', '--null'], parameter: 'Zero' }],
  remarks: 'The full list is sorted by name. On Windows names ignore case.',
  stage: 'brief',
  helper: 'Write-Environment',
};
