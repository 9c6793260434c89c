import { Refusal } from '../../findings/refusal';
import * as ps from '../../powershell/build';
import type { CommandDefinition } from '../command';

export const expr: CommandDefinition = {
  names: ['expr'],
  flags: [],
  remarks: 'Every operator of GNU expr. A `:` that comes out of a value stops the script.',
  stage: 'brief',
  helper: 'Invoke-Expr',
  readsOwnFlags: true,
  lower({ args }) {
    const [only] = args;
    if (args.length === 1 && (only?.literal === '--help' || only?.literal === '--version')) {
      throw new Refusal('unsupported-flag', `expr ${only.literal} is not translated.`, only.place);
    }
    const mayMatch =
      args.some(({ literal }) => literal === ':' || literal === 'match') || args.every((arg) => !arg.literal);
    return [ps.call(mayMatch ? 'Invoke-Expr' : 'Write-Expr', ...args.map((arg) => arg.value))];
  },
};
