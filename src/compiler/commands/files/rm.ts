import type { CommandDefinition } from '../command';

export const rm: CommandDefinition = {
  names: ['rm'],
  flags: [
    { names: ['-r', '-R', '--recursive'], parameter: 'Recursive' },
    { names: ['-f', '--force'], parameter: 'Force' },
    { names: ['-d', '--dir'], parameter: 'EmptyFolders' },
    { names: ['-v', '--verbose'], parameter: 'Verbose' },
    { names: ['--preserve-root'] },
  ],
  remarks:
    'A link or a junction is removed, never entered. On Windows read-only files are removed too, and the root of every drive is refused as `/` is.',
  helper: 'Remove-File',
};
