import * as ps from '../../powershell/build';
import type { Expression } from '../../powershell/tree';
import type { Call, CommandDefinition } from '../command';

function folder({ args }: Call): Expression | undefined {
  if (args.every((arg) => arg.literal === '-L')) return ps.member(ps.variable('Sh'), 'Folder');
  return args.every((arg) => arg.literal === '-P') ? ps.call('Get-PhysicalDirectory') : undefined;
}

export const pwd: CommandDefinition = {
  names: ['pwd'],
  builtin: true,
  flags: [{ names: ['-L'], overrides: ['Physical'] }, { names: ['-P'], parameter: 'Physical' }, { names: ['-W'] }],
  remarks: "On Windows the folder is `C:/dir`, with or without Git Bash's `-W`.",
  stage: 'brief',
  helper: 'Write-Directory',
  capture: folder,
};
