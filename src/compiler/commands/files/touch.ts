import type { CommandDefinition } from '../command';
import { withShortcut } from './shortcut';

export const touch: CommandDefinition = withShortcut(
  {
    names: ['touch'],
    flags: [
      { names: ['-c', '--no-create'], parameter: 'NoCreate' },
      { names: ['-a'], parameter: 'Access' },
      { names: ['-m'], parameter: 'Modification' },
      { names: ['-r', '--reference'], parameter: 'Reference', value: 'required' },
      { names: ['-d', '--date'], parameter: 'Date', value: 'required' },
      { names: ['-t'], parameter: 'Stamp', value: 'required' },
      { names: ['-f'] },
    ],
    remarks: '`-d` reads the dates that `date -d` does.',
    helper: 'Update-FileTime',
  },
  { helper: 'Update-File', parameters: ['NoCreate'] },
);
