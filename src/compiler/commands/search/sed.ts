import { Refusal } from '../../findings/refusal';
import * as ps from '../../powershell/build';
import type { Expression, Statement } from '../../powershell/tree';
import { lowerAsCycle } from '../../sed/cycle';
import { parseSed } from '../../sed/parse';
import { switches } from '../../sed/parts';
import { lowerAsSteps } from '../../sed/steps';
import { singleArgument } from '../arguments';
import type { Argument, Call, CommandDefinition, Flag } from '../command';
import { callHelper, flagValues, operandList, parseFlags } from '../flags';
import { filterStage } from '../text/inputs';
import { withoutFirstOperand } from './operands';
import { lowerVersion } from './version';

const flags: readonly Flag[] = [
  { names: ['-e', '--expression'], parameter: 'Expression', value: 'repeated' },
  { names: ['-n', '--quiet', '--silent'], parameter: 'Quiet' },
  { names: ['-E', '-r', '--regexp-extended'], parameter: 'Extended' },
  { names: ['-i', '--in-place'], parameter: 'InPlace', value: 'attached' },
  { names: ['-s', '--separate'], parameter: 'Separate' },
  { names: ['-z', '--null-data'], parameter: 'NullData' },
  { names: ['-l', '--line-length'], parameter: 'Width', value: 'required' },
  { names: ['--follow-symlinks'], parameter: 'FollowLinks' },
  { names: ['-u', '--unbuffered'] },
  { names: ['-b', '--binary'] },
];

const UNKNOWN_PROGRAM =
  'The sed program is not known until run time, when any command but s, /regex/d and /regex/p stops the script.';

export const sed: CommandDefinition = {
  names: ['sed'],
  flags,
  helper: 'Invoke-SedWords',
  stage: filterStage,
  remarks:
    "Every command but `e` and `v`. BSD's `-i ''` and `-i .bak` work too. Values of the script may stand in `s`, in addresses, " +
    'in the text of `a`, `i` and `c`, and in file names; one that would start another command stops the script. ' +
    'A program that is wholly unknown until run time may hold only `s`, `/regex/d` and `/regex/p`.',
  lower: (call) => lowerVersion(call, 'sed') ?? lower(call),
};

function lower(call: Call): Statement[] {
  const parsed = parseFlags({ ...call, args: withJoinedSuffix(call.args) }, flags);
  const given = flagValues(parsed);
  const scripts = given.get('Expression') ?? parsed.operands.slice(0, 1);
  if (!scripts.length) throw new Refusal('unsupported-usage', 'sed has no program.');
  // A flag's value that the shell may split has lost its pieces.
  const texts = scripts.map((script) =>
    programText(call.args.find((arg) => arg.place === script.place && !arg.single && !isFlag(arg)) ?? script),
  );
  if (texts.some(isUnknown)) call.note('portability', UNKNOWN_PROGRAM);
  if (texts.every(isUnknown)) return [callHelper('Invoke-SedWords', parsed)];

  const pieces = texts.flatMap((text, at) => (at ? ['\n', ...text] : text));
  const [start] = pieces;
  const options = {
    extended: given.has('Extended'),
    quiet: given.has('Quiet') || (typeof start === 'string' && /^#n(\n|$)/.test(start)),
    nullData: given.has('NullData'),
    width: width(given.get('Width')?.[0]),
  };
  const program = parseSed(pieces, options.extended);
  const steps = lowerAsSteps(program, options);
  if (steps && texts.some(isUnknown)) return [callHelper('Invoke-SedWords', parsed)];
  const lowered = steps ?? lowerAsCycle(program, options);
  const files = operandList(given.has('Expression') ? parsed : withoutFirstOperand(parsed));
  const [suffix] = given.get('InPlace') ?? [];
  return [
    ps.call(
      lowered.helper,
      ...lowered.program,
      ...(files ? [suffix && given.has('FollowLinks') ? ps.call('Resolve-SedLinks', files) : files] : []),
      ...lowered.flags,
      ...switches({ Separate: given.has('Separate'), NullData: options.nullData, InPlace: given.has('InPlace') }),
      ...(suffix && suffix.literal !== '' ? [ps.parameter('Backup', suffix.value)] : []),
    ),
  ];
}

const isUnknown = (text: readonly (string | Expression)[]): boolean =>
  text.length > 0 && text.every((piece) => typeof piece !== 'string');

const isFlag = ({ pieces: [first] }: Argument): boolean => typeof first === 'string' && first.startsWith('-');

/** BSD's sed takes the suffix of `-i` as the next word. These two forms mean nothing to GNU's. */
function withJoinedSuffix(args: readonly Argument[]): Argument[] {
  const at = args.findIndex(
    (arg, index) => /^-[nErsz]*i$/.test(arg.literal ?? '') && /^(\.\w+)?$/.test(args[index + 1]?.literal ?? '-'),
  );
  const [flag, suffix] = [args[at], args[at + 1]?.literal];
  // After a program, a name such as .env is a file.
  const programGiven = args
    .slice(0, at)
    .some((arg) => !isFlag(arg) || /^(-e.|--expression=)/.test(arg.literal ?? '-e.'));
  if (!flag || (suffix && (programGiven || at + 2 >= args.length))) return [...args];
  return args.toSpliced(at, 2, singleArgument([`${flag.literal}${suffix}`], flag.place));
}

function programText(script: Argument): readonly (string | Expression)[] {
  if (script.single || isUnknown(script.pieces)) return script.pieces;
  return script.pieces.map((piece) => (typeof piece === 'string' ? piece : ps.call('Get-UnsplitText', piece)));
}

function width(value: Argument | undefined): number | undefined {
  if (value && !/^\d{1,9}$/.test(value.literal ?? ''))
    throw new Refusal('unsupported-usage', 'sed -l needs a number.', value.place);
  return value && Number(value.literal);
}
