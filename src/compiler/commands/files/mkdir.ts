import type { CommandDefinition } from '../command';
import { withShortcut } from './shortcut';

export const mkdir: CommandDefinition = withShortcut(
  {
    names: ['mkdir'],
    flags: [
      { names: ['-p', '--parents'], parameter: 'Parents' },
      { names: ['-m', '--mode'], parameter: 'Mode', value: 'required' },
      { names: ['-v', '--verbose'], parameter: 'Verbose' },
    ],
    helper: 'New-CustomDirectory',
  },
  { helper: 'New-Directory', parameters: ['Parents'] },
);
