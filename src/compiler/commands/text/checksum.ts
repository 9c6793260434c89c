// md5sum, the sha*sum family and shasum, which differ only in the algorithm and a few flags.
import { Refusal } from '../../findings/refusal';
import * as ps from '../../powershell/build';
import type { Command } from '../../powershell/tree';
import type { CommandDefinition, Flag } from '../command';
import { callHelper, flagValues, type ParsedFlags, parseFlags } from '../flags';
import { filterStage } from './inputs';

const COMMON_FLAGS: readonly Flag[] = [
  { names: ['-b', '--binary'], parameter: 'Binary' },
  { names: ['-t', '--text'], overrides: ['Binary'] },
  { names: ['--tag'], parameter: 'Tag' },
  { names: ['-c', '--check'], parameter: 'Check' },
  { names: ['-w', '--warn'], overrides: ['Quiet', 'StatusOnly'] },
  { names: ['--strict'], parameter: 'Strict' },
  { names: ['--ignore-missing'], parameter: 'IgnoreMissing' },
];

const GNU_FLAGS: readonly Flag[] = [
  ...COMMON_FLAGS,
  { names: ['--quiet'], parameter: 'Quiet', overrides: ['StatusOnly'] },
  { names: ['--status'], parameter: 'StatusOnly', overrides: ['Quiet'] },
  { names: ['-z', '--zero'], parameter: 'Zero' },
];

const SHASUM_FLAGS: readonly Flag[] = [
  ...COMMON_FLAGS,
  { names: ['-q', '--quiet'], parameter: 'Quiet' },
  { names: ['-s', '--status'], parameter: 'StatusOnly' },
  { names: ['-a', '--algorithm'], parameter: 'Bits', value: 'required' },
];

const PRINTING = ['Binary', 'Tag', 'Zero', 'Bits'];

/** Links only the code that prints, when nothing is to be checked. */
function printOnly(parsed: ParsedFlags, algorithm: string): Command | undefined {
  if (![...flagValues(parsed).keys()].every((name) => PRINTING.includes(name))) return undefined;
  const flags = parsed.flags.filter(({ flag }) => flag.parameter !== 'Bits');
  const command = callHelper('Write-Checksum', { ...parsed, flags });
  return { ...command, args: [...command.args, ps.parameter('Algorithm', ps.text(algorithm))] };
}

function gnuChecksum(algorithm: string): CommandDefinition {
  const helper = `Invoke-${algorithm}Sum`;
  return {
    names: [`${algorithm.toLowerCase()}sum`],
    flags: GNU_FLAGS,
    helper,
    stage: filterStage,
    lower(call) {
      const parsed = parseFlags(call, GNU_FLAGS);
      return [printOnly(parsed, algorithm.toUpperCase()) ?? callHelper(helper, parsed)];
    },
  };
}

const shasum: CommandDefinition = {
  names: ['shasum'],
  flags: SHASUM_FLAGS,
  helper: 'Invoke-Shasum',
  stage: filterStage,
  remarks: '`-a` may be 1, 256, 384 or 512.',
  lower(call) {
    const parsed = parseFlags(call, SHASUM_FLAGS);
    const [given] = flagValues(parsed).get('Bits') ?? [];
    const bits = given ? (given.literal ?? '') : '1';
    if (['224', '512224', '512256'].includes(bits))
      throw new Refusal('unsupported-flag', `shasum -a ${bits} is not translated: .NET lacks it.`, given?.place);
    const printing = ['1', '256', '384', '512'].includes(bits) ? printOnly(parsed, `SHA${bits}`) : undefined;
    return [printing ?? callHelper('Invoke-Shasum', parsed)];
  },
};

export const checksums: readonly CommandDefinition[] = [
  ...['Md5', 'Sha1', 'Sha256', 'Sha384', 'Sha512'].map(gnuChecksum),
  shasum,
];
