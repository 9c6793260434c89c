import { knownStart } from '../arguments';
import type { CommandDefinition, Flag } from '../command';
import { callHelper, flagValues, parseFlags } from '../flags';
import { filterStage } from './inputs';

const flags: readonly Flag[] = [
  { names: ['-b', '--body-numbering'], parameter: 'Body', value: 'required' },
  { names: ['-h', '--header-numbering'], parameter: 'Header', value: 'required' },
  { names: ['-f', '--footer-numbering'], parameter: 'Footer', value: 'required' },
  { names: ['-n', '--number-format'], parameter: 'Format', value: 'required' },
  { names: ['-s', '--number-separator'], parameter: 'Separator', value: 'required' },
  { names: ['-w', '--number-width'], parameter: 'Width', value: 'required' },
  { names: ['-v', '--starting-line-number'], parameter: 'Start', value: 'required' },
  { names: ['-i', '--line-increment'], parameter: 'Increment', value: 'required' },
  { names: ['-l', '--join-blank-lines'], parameter: 'JoinBlanks', value: 'required' },
  { names: ['-d', '--section-delimiter'], parameter: 'Delimiter', value: 'required' },
  { names: ['-p', '--no-renumber'], parameter: 'NoReset' },
];

export const nl: CommandDefinition = {
  names: ['nl'],
  flags,
  helper: 'Add-MatchNumbers',
  stage: filterStage,
  lower(call) {
    const parsed = parseFlags(call, flags);
    const given = flagValues(parsed);
    const styles = ['Body', 'Header', 'Footer'].flatMap((section) => given.get(section) ?? []);
    const plain = styles.every((style) => /^[atn]/.test(knownStart(style)));
    return [callHelper(plain ? 'Add-LineNumbers' : 'Add-MatchNumbers', parsed)];
  },
};
