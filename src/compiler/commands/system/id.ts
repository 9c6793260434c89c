import { factCommand } from './fact';

export const id = factCommand(
  {
    names: ['id'],
    flags: [
      { names: ['-u', '--user'], parameter: 'User' },
      { names: ['-g', '--group'], parameter: 'Group' },
      { names: ['-G', '--groups'], parameter: 'Groups' },
      { names: ['-n', '--name'], parameter: 'Named' },
      { names: ['-r', '--real'] },
    ],
    remarks:
      'On Windows an elevated user is 0, any other has a number made from the account, and the only group has the ' +
      "user's number and name; another user cannot be asked about. On Linux names come from /etc/passwd and /etc/group.",
    helper: 'Write-Identity',
  },
  { '-u': 'Get-UserId', '-g': 'Get-GroupId', '-un': 'Get-UserName', '-nu': 'Get-UserName', '-u -n': 'Get-UserName' },
);
