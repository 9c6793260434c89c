import type { CommandDefinition } from '../command';
import { filterStage } from './inputs';

export const wc: CommandDefinition = {
  names: ['wc'],
  flags: [
    { names: ['-l', '--lines'], parameter: 'Lines' },
    { names: ['-w', '--words'], parameter: 'Words' },
    { names: ['-m', '--chars'], parameter: 'Characters' },
    { names: ['-c', '--bytes'], parameter: 'Bytes' },
    { names: ['-L', '--max-line-length'], parameter: 'Longest' },
  ],
  helper: 'Measure-Input',
  stage: filterStage,
  remarks: '`-L` gives two columns to East Asian characters and to all beyond U+FFFF.',
};
