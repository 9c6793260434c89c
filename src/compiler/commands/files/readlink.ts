import type { CommandDefinition } from '../command';

export const readlink: CommandDefinition = {
  names: ['readlink'],
  flags: [
    { names: ['-f', '--canonicalize'], parameter: 'Canonical', overrides: ['Existing', 'Missing'] },
    { names: ['-e', '--canonicalize-existing'], parameter: 'Existing', overrides: ['Canonical', 'Missing'] },
    { names: ['-m', '--canonicalize-missing'], parameter: 'Missing', overrides: ['Canonical', 'Existing'] },
    { names: ['-n', '--no-newline'], parameter: 'NoNewline' },
    { names: ['-z', '--zero'], parameter: 'Zero' },
    { names: ['-v', '--verbose'], parameter: 'Verbose' },
    { names: ['-q', '-s', '--quiet', '--silent'], overrides: ['Verbose'] },
  ],
  remarks: 'On Windows a junction counts as a link.',
  stage: 'brief',
  helper: 'Write-LinkTarget',
};
