import type { CommandDefinition } from '../command';

export const type: CommandDefinition = {
  names: ['type'],
  builtin: true,
  flags: [
    { names: ['-t'], parameter: 'Kind', overrides: ['Path'] },
    { names: ['-p'], parameter: 'Path', overrides: ['Kind'] },
    { names: ['-P'], parameter: 'OnPath', overrides: ['Kind'] },
    { names: ['-a'], parameter: 'All' },
    { names: ['-f'], parameter: 'SkipFunctions' },
  ],
  remarks: 'The text of a function cannot be shown, so ask with `-t`. No program is described as hashed.',
  stage: 'brief',
  helper: 'Write-CommandType',
};
