import type { CommandDefinition } from '../command';

export const rmdir: CommandDefinition = {
  names: ['rmdir'],
  flags: [
    { names: ['-p', '--parents'], parameter: 'Parents' },
    { names: ['--ignore-fail-on-non-empty'], parameter: 'IgnoreFull' },
    { names: ['-v', '--verbose'], parameter: 'Verbose' },
  ],
  helper: 'Remove-Directory',
};
