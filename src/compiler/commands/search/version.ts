import * as ps from '../../powershell/build';
import type { Statement } from '../../powershell/tree';
import type { Call } from '../command';

/** Scripts ask for `--version` to tell GNU's tool from BSD's. */
export function lowerVersion(call: Call, tool: string): Statement[] | undefined {
  if (call.args.length !== 1 || call.args[0]?.literal !== '--version') return undefined;
  call.note('portability', `${call.name} --version prints one line, which says that it behaves as GNU ${tool}.`);
  return [ps.call('Write-Line', `${call.name} (sh2ps, as GNU ${tool})`)];
}
