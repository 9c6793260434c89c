import * as ps from '../../powershell/build';
import type { Call, CommandDefinition, Flag } from '../command';
import { callHelper, flagValues, type ParsedFlags, parseFlags } from '../flags';
import { filterStage } from './inputs';

const flags: readonly Flag[] = [
  { names: ['-q', '--brief'], parameter: 'Brief' },
  { names: ['-u'], parameter: 'Unified' },
  { names: ['-U'], parameter: 'Context', value: 'required' },
  { names: ['--unified'], parameter: 'LongContext', value: 'attached' },
  { names: ['-r', '--recursive'], parameter: 'Recursive' },
  { names: ['-N', '--new-file'], parameter: 'NewFile' },
  { names: ['-s', '--report-identical-files'], parameter: 'ReportSame' },
  { names: ['-a', '--text'], parameter: 'AsText' },
  { names: ['--strip-trailing-cr'], parameter: 'StripCr' },
  { names: ['-i', '--ignore-case'], parameter: 'IgnoreCase' },
  { names: ['-w', '--ignore-all-space'], parameter: 'IgnoreSpace' },
  { names: ['-b', '--ignore-space-change'], parameter: 'IgnoreSpaceChange' },
  { names: ['-Z', '--ignore-trailing-space'], parameter: 'IgnoreTrailingSpace' },
  { names: ['-x', '--exclude'], parameter: 'Exclude', value: 'repeated' },
  { names: ['-L', '--label'], parameter: 'Label', value: 'repeated' },
  { names: ['--color'], parameter: 'Color', value: 'attached' },
];

const FORMATS = ['Brief', 'Unified', 'Context', 'LongContext'];

/** The flags as diff repeats them above each file of two folders, if all are known. */
function spelledFlags(call: Call, parsed: ParsedFlags): string | undefined {
  const words = call.args.filter((arg) => !parsed.operands.includes(arg)).map((arg) => arg.literal);
  if (!words.every((word) => word !== undefined)) return undefined;
  return words.map((word) => (/^[\w%+,./:@-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`)).join(' ');
}

export const diff: CommandDefinition = {
  names: ['diff'],
  flags,
  helper: 'Show-Differences',
  stage: filterStage,
  remarks:
    'Compares in memory. Times in `-u` headers are exact to 100 ns. `--color` may be `auto` or `never`, and colours nothing.',
  lower(call) {
    const parsed = parseFlags(call, flags);
    const given = flagValues(parsed);
    if (given.has('Brief') && !given.has('Exclude')) {
      const comparing = parsed.flags.filter(({ flag }) => !FORMATS.includes(flag.parameter ?? ''));
      return [callHelper('Compare-Files', { ...parsed, flags: comparing })];
    }
    const command = callHelper('Show-Differences', parsed);
    const spelled = spelledFlags(call, parsed);
    if (!spelled || spelled === '-u') return [command];
    return [{ ...command, args: [...command.args, ps.parameter('Spelled', ps.text(spelled))] }];
  },
};
