import * as ps from '../../powershell/build';
import { singleArgument } from '../arguments';
import type { Argument, CommandDefinition, Flag } from '../command';
import { callHelper, parseFlags } from '../flags';

const FLAGS: readonly Flag[] = [
  { names: ['-q'], parameter: 'Quiet' },
  { names: ['-o'], parameter: 'Overwrite' },
  { names: ['-n'], parameter: 'Keep' },
  { names: ['-d'], parameter: 'Folder', value: 'required' },
  { names: ['-j'], parameter: 'Flatten' },
  { names: ['-p'], parameter: 'Print' },
  { names: ['-t'], parameter: 'Test' },
];

/** These depend on their place or their count, which only translation time knows. */
const SPELT_OUT: readonly Flag[] = [{ names: ['-x'], parameter: 'Exclude', value: 'repeated' }, { names: ['-l'] }];

/** `-x a b` as `-x a -x b`. */
function spreadExclusions(args: readonly Argument[]): Argument[] {
  let excluding = false;
  return args.flatMap((arg) => {
    if (arg.literal?.startsWith('-')) excluding = arg.literal === '-x';
    if (!excluding) return [arg];
    return arg.literal === '-x' ? [] : [singleArgument(['-x'], arg.place), arg];
  });
}

export const unzip: CommandDefinition = {
  names: ['unzip'],
  flags: FLAGS,
  remarks:
    'Also `-l`, `-Z1` and `-x`, where the script spells them out. Stored and deflated members, without passwords. ' +
    'Nothing is written outside the target folder. Windows PowerShell 5.1 checks lengths but not checksums. ' +
    'On Windows a symbolic link becomes a file that holds its target, with a warning.',
  helper: 'Expand-Zip',
  lower(call) {
    const namesOnly = call.args[0]?.literal === '-Z1';
    const args = spreadExclusions(call.args.slice(namesOnly ? 1 : 0));
    const parsed = parseFlags({ ...call, args }, [...FLAGS, ...SPELT_OUT]);
    const count = (name: string): number => parsed.flags.filter((given) => given.name === name).length;
    if (!namesOnly && !count('-l')) {
      const helper = callHelper('Expand-Zip', parsed);
      const silent = count('-t') && count('-q') > 1;
      return [silent ? { ...helper, args: [...helper.args, ps.parameter('Silent')] } : helper];
    }
    const helper = callHelper('Write-ZipListing', {
      ...parsed,
      flags: parsed.flags.filter(({ name }) => name === '-x'),
    });
    const style = namesOnly ? 'Names' : count('-q') > 1 ? 'Rows' : count('-q') ? 'Table' : 'Full';
    return [{ ...helper, args: [...helper.args, ps.parameter('Style', ps.text(style))] }];
  },
};
