import { Refusal } from '../../findings/refusal';
import * as ps from '../../powershell/build';
import type { Expression } from '../../powershell/tree';
import type { Call, CommandDefinition, Flag } from '../command';
import { callHelper, flagValues, parseFlags } from '../flags';

const FLAGS: readonly Flag[] = [
  { names: ['-a', '--all'], parameter: 'All' },
  { names: ['-s', '--kernel-name'], parameter: 'KernelName' },
  { names: ['-n', '--nodename'], parameter: 'HostName' },
  { names: ['-r', '--kernel-release'], parameter: 'KernelRelease' },
  { names: ['-v', '--kernel-version'], parameter: 'KernelVersion' },
  { names: ['-m', '--machine'], parameter: 'Machine' },
  { names: ['-p', '--processor'], parameter: 'Processor' },
  { names: ['-i', '--hardware-platform'], parameter: 'Platform' },
  { names: ['-o', '--operating-system'], parameter: 'OperatingSystem' },
];

/** The helpers of the usual answers, by parameter and in the order that uname prints them. */
const ANSWERS = new Map([
  ['KernelName', 'Get-KernelName'],
  ['HostName', 'Get-HostName'],
  ['KernelRelease', 'Get-KernelRelease'],
  ['Machine', 'Get-MachineType'],
]);

function answers(call: Call): Expression[] | undefined {
  const parsed = parseFlags(call, FLAGS);
  const [operand] = parsed.operands;
  if (operand?.single) throw new Refusal('unsupported-usage', 'uname takes no operand.', operand.place);
  const asked = parsed.flags.length ? [...flagValues(parsed).keys()] : ['KernelName'];
  if (operand || !asked.every((name) => ANSWERS.has(name))) return undefined;
  return [...ANSWERS].filter(([name]) => asked.includes(name)).map(([, helper]) => ps.call(helper));
}

export const uname: CommandDefinition = {
  names: ['uname'],
  flags: FLAGS,
  remarks:
    'On Windows the system is `MINGW64_NT-VERSION` and `-o` is `Msys`, as in Git Bash; `-m` names the real processor, ' +
    "and `-r` and `-v` give the version of Windows. On macOS `-r` and `-v` ask the system's own uname.",
  stage: 'brief',
  helper: 'Write-SystemName',
  lower(call) {
    const parts = answers(call);
    return [parts ? ps.call('Write-Line', ...parts) : callHelper('Write-SystemName', parseFlags(call, FLAGS))];
  },
  capture(call) {
    const parts = answers(call);
    if (parts?.length === 1) return parts[0];
    return parts && ps.template(parts.flatMap((part, at) => (at ? [' ', part] : [part])));
  },
};
