import type { CommandDefinition } from '../command';

export const mktemp: CommandDefinition = {
  names: ['mktemp'],
  flags: [
    { names: ['-d', '--directory'], parameter: 'Directory' },
    { names: ['-u', '--dry-run'], parameter: 'DryRun' },
    { names: ['-q', '--quiet'], parameter: 'Quiet' },
    { names: ['-t'], parameter: 'InTemp' },
    { names: ['-p'], parameter: 'Parent', value: 'required' },
    { names: ['--tmpdir'], parameter: 'Parent', value: 'attached' },
    { names: ['--suffix'], parameter: 'Suffix', value: 'required' },
  ],
  remarks: "`-t prefix` works without `X`, as on BSD. On Windows the default folder is the user's temporary folder.",
  stage: 'brief',
  helper: 'New-Temporary',
};
