import type { CommandDefinition } from '../command';
import { filterStage } from './inputs';

export const rev: CommandDefinition = {
  names: ['rev'],
  flags: [],
  helper: 'Write-Mirrored',
  stage: filterStage,
};
