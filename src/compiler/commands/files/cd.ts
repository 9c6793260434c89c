import type { CommandDefinition } from '../command';

export const cd: CommandDefinition = {
  names: ['cd'],
  builtin: true,
  flags: [
    { names: ['-L'], overrides: ['Physical'] },
    { names: ['-P'], parameter: 'Physical' },
  ],
  remarks:
    "PowerShell's own location follows until the script ends. A folder that may not be searched is entered all the same; what is done in it fails.",
  helper: 'Set-Directory',
};
