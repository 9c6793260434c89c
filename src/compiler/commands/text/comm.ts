import type { CommandDefinition } from '../command';
import { filterStage } from './inputs';

export const comm: CommandDefinition = {
  names: ['comm'],
  flags: [
    { names: ['-1'], parameter: 'NoFirst' },
    { names: ['-2'], parameter: 'NoSecond' },
    { names: ['-3'], parameter: 'NoCommon' },
    { names: ['--output-delimiter'], parameter: 'Delimiter', value: 'required' },
    { names: ['--nocheck-order'], parameter: 'NoCheck' },
    { names: ['-z', '--zero-terminated'], parameter: 'Zero' },
  ],
  helper: 'Compare-Sorted',
  stage: filterStage,
  remarks: 'Expects the order of bytes, whatever the locale.',
};
