import type { CommandDefinition, Flag } from '../command';
import { callHelper, flagValues, parseFlags } from '../flags';
import { filterStage } from './inputs';

const flags: readonly Flag[] = [
  { names: ['-n', '--number'], parameter: 'Number' },
  { names: ['-b', '--number-nonblank'], parameter: 'NumberFilled' },
  { names: ['-s', '--squeeze-blank'], parameter: 'Squeeze' },
  { names: ['-E', '--show-ends'], parameter: 'Ends' },
  { names: ['-T', '--show-tabs'], parameter: 'Tabs' },
  { names: ['-v', '--show-nonprinting'], parameter: 'Controls' },
  { names: ['-e'], parameter: 'ControlsAndEnds' },
  { names: ['-t'], parameter: 'ControlsAndTabs' },
  { names: ['-A', '--show-all'], parameter: 'All' },
  { names: ['-u'] },
];

export const cat: CommandDefinition = {
  names: ['cat'],
  flags,
  helper: 'Format-Input',
  stage: filterStage,
  lower(call) {
    const parsed = parseFlags(call, flags);
    return [callHelper(flagValues(parsed).size ? 'Format-Input' : 'Copy-Input', parsed)];
  },
};
