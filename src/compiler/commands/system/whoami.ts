import { factCommand } from './fact';

export const whoami = factCommand(
  {
    names: ['whoami'],
    flags: [],
    remarks: 'On Windows the name has no domain in front, as in Git Bash.',
    helper: 'Write-UserName',
  },
  { '': 'Get-UserName' },
);
