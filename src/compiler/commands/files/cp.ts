import type { CommandDefinition } from '../command';
import { DESTINATION_FLAGS } from './destination-flags';

export const cp: CommandDefinition = {
  names: ['cp'],
  flags: [
    { names: ['-r', '-R', '--recursive'], parameter: 'Recursive' },
    { names: ['-a', '--archive'], parameter: 'Archive', overrides: ['Dereference', 'FollowOperands'] },
    { names: ['-p'], parameter: 'Preserve' },
    { names: ['--preserve'], parameter: 'PreserveOnly', value: 'attached' },
    { names: ['-f', '--force'], parameter: 'Force' },
    { names: ['-n', '--no-clobber'], parameter: 'NoClobber' },
    { names: ['-u', '--update'], parameter: 'Update' },
    { names: ['-L', '--dereference'], parameter: 'Dereference', overrides: ['NoDereference', 'FollowOperands'] },
    {
      names: ['-P', '-d', '--no-dereference'],
      parameter: 'NoDereference',
      overrides: ['Dereference', 'FollowOperands'],
    },
    { names: ['-H'], parameter: 'FollowOperands', overrides: ['Dereference', 'NoDereference'] },
    { names: ['--remove-destination'], parameter: 'RemoveDestination' },
    { names: ['--parents'], parameter: 'Parents' },
    ...DESTINATION_FLAGS,
  ],
  remarks:
    '`-p` and `-a` keep modes and times, but not owners, extended attributes, hard links or the times of symbolic links. Devices and pipes inside a tree stop the script.',
  helper: 'Copy-File',
};
