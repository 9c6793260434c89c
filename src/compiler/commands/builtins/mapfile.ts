import type { CommandDefinition } from '../command';

export const mapfile: CommandDefinition = {
  names: ['mapfile', 'readarray'],
  builtin: true,
  flags: [
    { names: ['-t'], parameter: 'Trim' },
    { names: ['-d'], parameter: 'Delimiter', value: 'required' },
    { names: ['-n'], parameter: 'Count', value: 'required' },
    { names: ['-s'], parameter: 'Skip', value: 'required' },
    { names: ['-O'], parameter: 'Origin', value: 'required' },
    { names: ['-u'], parameter: 'Fd', value: 'required' },
  ],
  helper: 'Read-Array',
};
