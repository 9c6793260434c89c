import type { CommandDefinition } from '../command';
import { filterStage } from './inputs';

export const base64: CommandDefinition = {
  names: ['base64'],
  flags: [
    { names: ['-d', '-D', '--decode'], parameter: 'Decode' },
    { names: ['-i', '--ignore-garbage'], parameter: 'IgnoreGarbage' },
    { names: ['-w', '--wrap'], parameter: 'Wrap', value: 'required' },
  ],
  helper: 'Convert-Base64',
  stage: filterStage,
};
