import type { CommandDefinition } from '../command';
import { filterStage } from './inputs';

export const tee: CommandDefinition = {
  names: ['tee'],
  flags: [{ names: ['-a', '--append'], parameter: 'Append' }, { names: ['-i', '--ignore-interrupts'] }],
  helper: 'Split-Output',
  stage: filterStage,
};
