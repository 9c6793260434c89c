import * as ps from '../../powershell/build';
import type { CommandDefinition } from '../command';
import { plainOperands } from './plain-operands';

export const dirname: CommandDefinition = {
  names: ['dirname'],
  flags: [{ names: ['-z', '--zero'], parameter: 'Zero' }],
  remarks: 'On Windows a backslash separates too, and above `C:/` comes `/`, so a loop that climbs to `/` ends.',
  stage: 'brief',
  helper: 'Write-DirName',
  capture(call) {
    const [path, extra] = plainOperands(call) ?? [];
    return path && !extra ? ps.call('Get-DirName', path.value) : undefined;
  },
};
