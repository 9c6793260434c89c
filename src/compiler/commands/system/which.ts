import type { CommandDefinition } from '../command';

export const which: CommandDefinition = {
  names: ['which'],
  flags: [{ names: ['-a'], parameter: 'All' }],
  remarks: 'A compiled utility is `/usr/bin/NAME`, which the script can run by that name.',
  stage: 'brief',
  helper: 'Write-ProgramPath',
};
