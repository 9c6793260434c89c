import type { CommandDefinition, Flag } from '../command';
import { callHelper, flagValues, parseFlags } from '../flags';
import { filterStage } from './inputs';

const flags: readonly Flag[] = [
  { names: ['-k', '--key'], parameter: 'Key', value: 'repeated' },
  { names: ['-t', '--field-separator'], parameter: 'Separator', value: 'required' },
  { names: ['-o', '--output'], parameter: 'Output', value: 'required' },
  { names: ['-r', '--reverse'], parameter: 'Reverse' },
  { names: ['-u', '--unique'], parameter: 'Unique' },
  { names: ['-s', '--stable'], parameter: 'Stable' },
  { names: ['-z', '--zero-terminated'], parameter: 'Zero' },
  { names: ['-c', '--check'], parameter: 'Check' },
  { names: ['-C'], parameter: 'CheckQuietly' },
  { names: ['-n', '--numeric-sort'], parameter: 'Numeric' },
  { names: ['-g', '--general-numeric-sort'], parameter: 'General' },
  { names: ['-h', '--human-numeric-sort'], parameter: 'Human' },
  { names: ['-V', '--version-sort'], parameter: 'Version' },
  { names: ['-M', '--month-sort'], parameter: 'Month' },
  { names: ['-R', '--random-sort'], parameter: 'Random' },
  { names: ['-f', '--ignore-case'], parameter: 'IgnoreCase' },
  { names: ['-b', '--ignore-leading-blanks'], parameter: 'IgnoreBlanks' },
  { names: ['-d', '--dictionary-order'], parameter: 'Dictionary' },
  { names: ['-i', '--ignore-nonprinting'], parameter: 'Printable' },
  { names: ['-S', '--buffer-size'], value: 'required' },
  { names: ['-T', '--temporary-directory'], value: 'required' },
  { names: ['--parallel'], value: 'required' },
];

export const sort: CommandDefinition = {
  names: ['sort'],
  flags,
  helper: 'Write-SortedByKey',
  stage: filterStage,
  remarks: 'Orders by bytes whatever the locale, in memory. `-g` compares doubles and stops at a hexadecimal number.',
  lower(call) {
    const parsed = parseFlags(call, flags);
    const plain = [...flagValues(parsed).keys()].every((name) => name === 'Reverse' || name === 'Unique');
    return [callHelper(plain ? 'Write-Sorted' : 'Write-SortedByKey', parsed)];
  },
};
