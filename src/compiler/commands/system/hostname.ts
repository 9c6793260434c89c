import { factCommand } from './fact';

export const hostname = factCommand(
  {
    names: ['hostname'],
    flags: [
      { names: ['-s', '--short'], parameter: 'Short' },
      { names: ['-f', '--fqdn', '--long'], parameter: 'Full' },
      { names: ['-i', '--ip-address'], parameter: 'Address' },
      { names: ['-I', '--all-ip-addresses'], parameter: 'AllAddresses' },
    ],
    remarks: 'It does not set the name.',
    helper: 'Write-HostName',
  },
  { '': 'Get-HostName' },
);
