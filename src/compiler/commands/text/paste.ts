import type { CommandDefinition } from '../command';
import { filterStage } from './inputs';

export const paste: CommandDefinition = {
  names: ['paste'],
  flags: [
    { names: ['-d', '--delimiters'], parameter: 'Delimiters', value: 'required' },
    { names: ['-s', '--serial'], parameter: 'Serial' },
    { names: ['-z', '--zero-terminated'], parameter: 'Zero' },
  ],
  helper: 'Join-Lines',
  stage: filterStage,
};
