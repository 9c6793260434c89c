import { Refusal } from '../../findings/refusal';
import * as ps from '../../powershell/build';
import type { Expression, Statement } from '../../powershell/tree';
import { listArgument, singleArgument } from '../arguments';
import type { Argument, Call, CommandDefinition, Flag } from '../command';
import { callHelper, flagValues, type GivenFlag, parseFlags } from '../flags';
import { isOutsideName } from './lookup';
import { ITEMS, pinWords } from './pin';

const FLAGS: readonly Flag[] = [
  { names: ['-0', '--null'], parameter: 'Zero', overrides: ['Delimiter'] },
  { names: ['-d', '--delimiter'], parameter: 'Delimiter', value: 'required', overrides: ['Zero'] },
  { names: ['-n', '--max-args'], parameter: 'MaxItems', value: 'required', overrides: ['MaxLines', 'Replace'] },
  { names: ['-L', '--max-lines'], parameter: 'MaxLines', value: 'required', overrides: ['MaxItems', 'Replace'] },
  { names: ['-I'], parameter: 'Replace', value: 'required', overrides: ['MaxItems', 'MaxLines'] },
  { names: ['-i', '--replace'], parameter: 'Replace', value: 'attached', overrides: ['MaxItems', 'MaxLines'] },
  { names: ['-r', '--no-run-if-empty'], parameter: 'SkipEmpty' },
  { names: ['-a', '--arg-file'], parameter: 'File', value: 'required' },
  { names: ['-t', '--verbose'], parameter: 'Trace' },
  { names: ['-P', '--max-procs'], value: 'required' },
];

const BATCHING = ['MaxItems', 'MaxLines', 'Replace'];
const ESCAPES: Readonly<Record<string, string>> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

/** The flags that count, and the warning that xargs gives when two ways to make batches meet. */
function settleBatching(given: readonly GivenFlag[]): { flags: GivenFlag[]; warnings: Statement[] } {
  const flags: GivenFlag[] = [];
  const warnings: Statement[] = [];
  let last: GivenFlag | undefined;
  for (const next of given) {
    const { parameter = '' } = next.flag;
    if (last?.flag.parameter === 'Replace' && parameter === 'MaxItems' && next.value?.literal === '1') continue;
    flags.push(next);
    if (!BATCHING.includes(parameter)) continue;
    if (last && last.flag.parameter !== parameter) {
      warnings.push(ps.call('Write-ErrorLine', `xargs: warning: ${next.name} cancels the earlier ${last.name}`));
    }
    last = next;
  }
  return { flags, warnings };
}

/** `-d` with its escape decoded, where the script spells it out. */
function decodeDelimiter(given: GivenFlag): GivenFlag {
  const { value } = given;
  if (given.flag.parameter !== 'Delimiter' || value?.literal === undefined) return given;
  const decoded = value.literal.replace(/^\\(?:([abfnrtv\\])|x([\da-f]+)|([0-7]+))$/i, (_, letter, hex, octal) =>
    letter ? (ESCAPES[letter] ?? letter) : String.fromCharCode(Number.parseInt(hex ?? octal, hex ? 16 : 8)),
  );
  if (decoded.length !== 1 || decoded > '\x7f') {
    throw new Refusal('unsupported-usage', 'The delimiter of xargs must be one ASCII character.', value.place);
  }
  return { ...given, value: singleArgument([decoded], value.place) };
}

/** A word of the command with the item in place of every mark. */
function fill(word: Argument, mark: Argument, item: Expression): Argument {
  const later = (value: Expression): Expression => ps.call('Expand-Mark', value, mark.value, item);
  const { literal } = mark;
  if (!word.single) return { ...listArgument(later(word.value), word.place), mayHoldFlags: word.mayHoldFlags };
  if (literal === undefined) return singleArgument([later(word.value)], word.place);
  const pieces = word.pieces.flatMap((piece): (string | Expression)[] => {
    if (typeof piece !== 'string') return [later(ps.template([piece]))];
    return piece.split(literal).flatMap((text, at) => (at ? [item, text] : [text]));
  });
  const filled = pieces.filter((piece) => piece !== '');
  return { ...singleArgument(filled, word.place), mayHoldFlags: word.mayHoldFlags };
}

function lower(call: Call): Statement[] {
  const parsed = parseFlags(call, FLAGS, true);
  const { flags, warnings } = settleBatching(parsed.flags.map(decodeDelimiter));
  const values = flagValues({ ...parsed, flags });
  const marks = (values.get('Replace') ?? []).map((mark) =>
    mark.literal === '' ? singleArgument(['{}'], mark.place) : mark,
  );
  const { setup, words } = pinWords([...marks, ...parsed.operands]);
  const mark = marks.length ? words[0] : undefined;
  const [name = singleArgument(['echo'], call.place), ...initial] = words.slice(marks.length);

  // What is fed to echo is any text at all, so a first item of -n must act as the flag that it is.
  const items = { ...listArgument(ITEMS, call.place), mayHoldFlags: name.literal === 'echo' };
  const command = [name, ...(mark ? initial.map((word) => fill(word, mark, items.value)) : [...initial, items])];
  const trace = values.has('Trace') ? [ps.call('Write-ErrorLine', ...command.map((word) => word.value))] : [];
  const body = [...trace, ...call.lowerCommand(command)];

  const passed = flags.filter(
    ({ flag }) => values.has(flag.parameter ?? '') && !/Replace|Trace/.test(flag.parameter ?? ''),
  );
  const { args } = callHelper('Invoke-Batches', { flags: passed, operands: [], endOfFlags: undefined });
  const isProgram = name.single && (name.literal === undefined || isOutsideName(name.literal));
  const helper = ps.call(
    'Invoke-Batches',
    ...args,
    ...(mark ? [ps.parameter('EachLine')] : []),
    ...(isProgram ? [ps.parameter('Program', name.value)] : []),
    ps.block(body),
  );
  return [...warnings, ...setup, helper];
}

export const xargs: CommandDefinition = {
  names: ['xargs'],
  flags: FLAGS,
  remarks:
    'With `-P` the commands still run in turn. A batch holds about 128 KiB of items, or 30,000 characters on Windows. ' +
    'A command killed by a signal counts as one that failed.',
  lower,
};
