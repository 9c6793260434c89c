import type { CommandDefinition } from '../command';

export const realpath: CommandDefinition = {
  names: ['realpath'],
  flags: [
    { names: ['-e', '--canonicalize-existing'], parameter: 'Existing', overrides: ['Missing'] },
    { names: ['-m', '--canonicalize-missing'], parameter: 'Missing', overrides: ['Existing'] },
    { names: ['-s', '--strip', '--no-symlinks'], parameter: 'KeepLinks' },
    { names: ['-P', '--physical'], overrides: ['KeepLinks'] },
    { names: ['-q', '--quiet'], parameter: 'Quiet' },
    { names: ['-z', '--zero'], parameter: 'Zero' },
    { names: ['--relative-to'], parameter: 'RelativeTo', value: 'required' },
    { names: ['--relative-base'], parameter: 'RelativeBase', value: 'required' },
  ],
  remarks: 'On Windows a path on another drive stays absolute.',
  stage: 'brief',
  helper: 'Write-RealPath',
};
