import type { CommandDefinition } from '../command';

export const dirs: CommandDefinition = {
  names: ['dirs'],
  builtin: true,
  flags: [
    { names: ['-c'], parameter: 'Clear' },
    { names: ['-l'], parameter: 'Long' },
    { names: ['-p'], parameter: 'Lines' },
    { names: ['-v'], parameter: 'Numbered' },
  ],
  remarks: 'A place in the stack is written `+N`.',
  helper: 'Write-FolderStack',
};
