import * as ps from '../../powershell/build';
import type { CommandDefinition, Flag } from '../command';
import { callHelper, flagValues, parseFlags } from '../flags';
import { isOutsideName } from './lookup';

const FLAGS: readonly Flag[] = [
  { names: ['-v'], overrides: ['Describe'] },
  { names: ['-V'], parameter: 'Describe' },
];

/** The forms that ask about a name. `command NAME` itself belongs to the lowering of simple commands. */
export const command: CommandDefinition = {
  names: ['command'],
  builtin: true,
  flags: FLAGS,
  remarks: 'A compiled utility is `/usr/bin/NAME`, which the script can run by that name. `-V` is as `type`.',
  stage: 'brief',
  lower(call) {
    const args = call.args.map((arg) => ({ ...arg, mayHoldFlags: false }));
    const parsed = parseFlags({ ...call, args }, FLAGS, true);
    const names = { ...parsed, flags: [] };
    if (flagValues(parsed).has('Describe')) {
      const helper = callHelper('Write-CommandType', names);
      return [{ ...helper, args: [...helper.args, ps.parameter('Any')] }];
    }
    const [only, ...others] = parsed.operands;
    const plain = only?.literal !== undefined && !others.length && isOutsideName(only.literal);
    return [plain ? ps.call('Write-ProgramName', only.value) : callHelper('Write-CommandName', names)];
  },
};
