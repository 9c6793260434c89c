import type { CommandDefinition } from '../command';
import { callHelper, parseFlags } from '../flags';
import { EXCERPT_FLAGS, plainExcerpt, withModernCount } from './excerpt';
import { filterStage } from './inputs';

export const head: CommandDefinition = {
  names: ['head'],
  flags: EXCERPT_FLAGS,
  helper: 'Select-Heads',
  stage: filterStage,
  remarks: 'The old form `head -5` works too.',
  lower(call) {
    const parsed = parseFlags(withModernCount(call, '-'), EXCERPT_FLAGS);
    return [plainExcerpt('Select-Head', parsed) ?? callHelper('Select-Heads', parsed)];
  },
};
