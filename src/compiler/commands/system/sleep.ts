import type { CommandDefinition } from '../command';

export const sleep: CommandDefinition = {
  names: ['sleep'],
  flags: [],
  remarks: 'Fractions, the suffixes `s`, `m`, `h` and `d`, and `infinity`.',
  helper: 'Wait-Interval',
};
