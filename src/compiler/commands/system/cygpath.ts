import type { CommandDefinition } from '../command';

export const cygpath: CommandDefinition = {
  names: ['cygpath'],
  flags: [
    { names: ['-u', '--unix'], overrides: ['Windows', 'Mixed'] },
    { names: ['-w', '--windows'], parameter: 'Windows' },
    { names: ['-m', '--mixed'], parameter: 'Mixed' },
    { names: ['-a', '--absolute'], parameter: 'Absolute' },
    { names: ['-p', '--path'], parameter: 'List' },
    { names: ['-i', '--ignore'], parameter: 'AllowEmpty' },
  ],
  remarks:
    'Only on Windows; elsewhere it is not found. `-u` gives `C:/dir`, the form that the script sees everywhere and ' +
    'that programs accept.',
  stage: 'brief',
  helper: 'Write-ConvertedPath',
};
