import type { CommandDefinition } from '../command';

export const umask: CommandDefinition = {
  names: ['umask'],
  builtin: true,
  flags: [
    { names: ['-S'], parameter: 'Symbolic' },
    { names: ['-p'], parameter: 'Reusable' },
  ],
  remarks:
    'The mask is that of the process, so jobs and stages of a pipeline that run at the same time share it. On Windows it protects no file.',
  helper: 'Set-Umask',
};
