import type { CommandDefinition } from '../command';
import { filterStage } from './inputs';

export const cmp: CommandDefinition = {
  names: ['cmp'],
  flags: [
    { names: ['-s', '--silent', '--quiet'], parameter: 'Silent' },
    { names: ['-n', '--bytes'], parameter: 'Limit', value: 'required' },
  ],
  helper: 'Compare-Bytes',
  stage: filterStage,
  remarks: 'Stops at offsets after the two names.',
};
