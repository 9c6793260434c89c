import { factCommand } from './fact';

export const nproc = factCommand(
  {
    names: ['nproc'],
    flags: [
      { names: ['--all'], parameter: 'All' },
      { names: ['--ignore'], parameter: 'Ignore', value: 'required' },
    ],
    remarks: "It counts the processors that .NET may use, so a container's CPU limit lowers it.",
    helper: 'Write-ProcessorCount',
  },
  { '': 'Get-ProcessorCount' },
);
