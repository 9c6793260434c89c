import type { CommandDefinition } from '../command';
import { filterStage } from './inputs';

export const tac: CommandDefinition = {
  names: ['tac'],
  flags: [
    { names: ['-s', '--separator'], parameter: 'Separator', value: 'required' },
    { names: ['-b', '--before'], parameter: 'Before' },
  ],
  helper: 'Write-Backwards',
  stage: filterStage,
  remarks: 'Holds each input in memory.',
};
