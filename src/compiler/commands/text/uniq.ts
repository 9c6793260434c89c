import type { CommandDefinition } from '../command';
import { filterStage } from './inputs';

export const uniq: CommandDefinition = {
  names: ['uniq'],
  flags: [
    { names: ['-c', '--count'], parameter: 'Count' },
    { names: ['-d', '--repeated'], parameter: 'Repeated' },
    { names: ['-D'], parameter: 'AllRepeated' },
    { names: ['-u', '--unique'], parameter: 'Single' },
    { names: ['-i', '--ignore-case'], parameter: 'IgnoreCase' },
    { names: ['-f', '--skip-fields'], parameter: 'SkipFields', value: 'required' },
    { names: ['-s', '--skip-chars'], parameter: 'SkipBytes', value: 'required' },
    { names: ['-w', '--check-chars'], parameter: 'Width', value: 'required' },
    { names: ['-z', '--zero-terminated'], parameter: 'Zero' },
  ],
  helper: 'Select-Unique',
  stage: filterStage,
};
