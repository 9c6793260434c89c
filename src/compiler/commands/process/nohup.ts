import { Refusal } from '../../findings/refusal';
import * as ps from '../../powershell/build';
import type { CommandDefinition } from '../command';
import { parseFlags } from '../flags';

export const nohup: CommandDefinition = {
  names: ['nohup'],
  flags: [],
  remarks: 'Only for programs, and only on Unix, does output to a terminal go to nohup.out.',
  lower(call) {
    const { operands } = parseFlags(call, [], true);
    if (!operands.length) throw new Refusal('unsupported-usage', 'nohup needs a command.');
    return [ps.call('Use-Nohup', ps.block(call.lowerCommand(operands)))];
  },
};
