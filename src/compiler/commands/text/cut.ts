import * as ps from '../../powershell/build';
import type { Command } from '../../powershell/tree';
import type { CommandDefinition, Flag } from '../command';
import { callHelper, flagValues, operandList, type ParsedFlags, parseFlags } from '../flags';
import { filterStage, hasOneInput } from './inputs';

const flags: readonly Flag[] = [
  { names: ['-f', '--fields'], parameter: 'Fields', value: 'required' },
  { names: ['-b', '-c', '--bytes', '--characters'], parameter: 'Bytes', value: 'required' },
  { names: ['-d', '--delimiter'], parameter: 'Delimiter', value: 'required' },
  { names: ['--output-delimiter'], parameter: 'OutputDelimiter', value: 'required' },
  { names: ['-s', '--only-delimited'], parameter: 'OnlyDelimited' },
  { names: ['--complement'], parameter: 'Complement' },
  { names: ['-z', '--zero-terminated'], parameter: 'Zero' },
  { names: ['-n'] },
];

/** A call to the small helper, if the command asks for one known range of one input. */
function plainCut(parsed: ParsedFlags): Command | undefined {
  const given = flagValues(parsed);
  const mode = [...given.keys()].sort().join();
  if (!hasOneInput(parsed) || !['Bytes', 'Fields', 'Delimiter,Fields'].includes(mode)) return undefined;
  const [list] = given.get('Fields') ?? given.get('Bytes') ?? [];
  const [, from, dash, last] = /^([1-9]\d{0,5})(?:(-)([1-9]\d{0,5})?)?$/.exec(list?.literal ?? '') ?? [];
  const to = dash ? last : from;
  const [delimiter] = given.get('Delimiter') ?? [];
  if (!from || Number(to) < Number(from)) return undefined;
  if (delimiter && !/^[\t -~]$/.test(delimiter.literal ?? '')) return undefined;
  const operands = operandList(parsed);
  return ps.call(
    'Select-Field',
    ...(operands ? [operands] : []),
    ps.parameter('From', ps.number(Number(from))),
    ...(to ? [ps.parameter('To', ps.number(Number(to)))] : []),
    ...(mode === 'Bytes' ? [] : [ps.parameter('Delimiter', delimiter?.value ?? ps.text('\t'))]),
  );
}

export const cut: CommandDefinition = {
  names: ['cut'],
  flags,
  helper: 'Select-Fields',
  stage: filterStage,
  remarks: '`-c` counts bytes, as GNU cut does.',
  lower(call) {
    const parsed = parseFlags(call, flags);
    return [plainCut(parsed) ?? callHelper('Select-Fields', parsed)];
  },
};
