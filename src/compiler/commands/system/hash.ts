import { Refusal } from '../../findings/refusal';
import type { CommandDefinition, Flag } from '../command';
import { callHelper, parseFlags } from '../flags';

const FLAGS: readonly Flag[] = [{ names: ['-r'], parameter: 'Reset' }];

export const hash: CommandDefinition = {
  names: ['hash'],
  builtin: true,
  flags: FLAGS,
  remarks: 'It checks that the names are found. There is no table to list, as PATH is searched every time.',
  stage: 'brief',
  helper: 'Assert-Command',
  lower(call) {
    if (!call.args.length) throw new Refusal('unsupported-usage', 'There is no table of programs for hash to list.');
    return [callHelper('Assert-Command', parseFlags(call, FLAGS, true))];
  },
};
