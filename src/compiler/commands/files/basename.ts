import * as ps from '../../powershell/build';
import type { CommandDefinition } from '../command';
import { plainOperands } from './plain-operands';

export const basename: CommandDefinition = {
  names: ['basename'],
  flags: [
    { names: ['-a', '--multiple'], parameter: 'Multiple' },
    { names: ['-s', '--suffix'], parameter: 'Suffix', value: 'required' },
    { names: ['-z', '--zero'], parameter: 'Zero' },
  ],
  remarks: 'On Windows a backslash separates too.',
  stage: 'brief',
  helper: 'Write-BaseName',
  capture(call) {
    const operands = plainOperands(call) ?? [];
    if (operands.length < 1 || operands.length > 2) return undefined;
    return ps.call('Get-BaseName', ...operands.map((operand) => operand.value));
  },
};
