import { compileAwk, type Setting } from '../../awk/compile';
import { decodeString } from '../../awk/escapes';
import { parseAwk } from '../../awk/parse';
import { awkRegex } from '../../awk/scope';
import { confirmSplice } from '../../awk/splices';
import type { Program } from '../../awk/tree';
import { Refusal } from '../../findings/refusal';
import * as ps from '../../powershell/build';
import type { Command, CommandArgument } from '../../powershell/tree';
import { knownStart, singleArgument, wordList } from '../arguments';
import type { Argument, Call, CommandDefinition, Flag } from '../command';
import { type GivenFlag, parseFlags } from '../flags';

const FLAGS: readonly Flag[] = [
  { names: ['-F', '--field-separator'], parameter: 'Separator', value: 'required' },
  { names: ['-v', '--assign'], parameter: 'Assign', value: 'repeated' },
];
const ASSIGNMENT = /^([A-Za-z_]\w*)=/;

function readSetting(word: Argument, operand: boolean): Setting | undefined {
  const name = ASSIGNMENT.exec(knownStart(word))?.[1];
  const text = name && word.literal?.slice(name.length + 1);
  return name ? { name, text: text && decodeString(text), operand } : undefined;
}

/** A flag as the word `name=value`, and what it is known to set. */
function readFlag({ flag, value }: GivenFlag, call: Call): { word: Argument; setting: Setting } {
  const pieces = value?.pieces ?? [];
  const word = singleArgument(flag.parameter === 'Separator' ? ['FS=', ...pieces] : pieces, call.place);
  // An unquoted value shows its name only as it was written.
  const written = call.args.find((arg) => !arg.single && arg.place === value?.place);
  const shown = written && flag.parameter === 'Assign' ? knownStart(written).replace(/^(-v|--assign=)/, '') : undefined;
  const name = shown && ASSIGNMENT.exec(shown)?.[1];
  const setting = name ? { name, text: undefined, operand: false } : readSetting(word, false);
  if (!setting) throw new Refusal('unsupported-usage', 'The name after awk -v has to be written out.', value?.place);
  return { word, setting };
}

/** `{ print $2 }` and `/pattern/ { print $NF }`, with a separator that is plain text, need no compiled program. */
function printOneField(
  program: Program,
  settings: readonly Setting[],
  files: readonly Argument[],
): Command | undefined {
  const [rule, ...others] = [...program.rules, ...program.begin, ...program.end];
  if (!rule || rule !== program.rules[0] || others.length || program.functions.length || rule.until) return undefined;
  const [action] = rule.body;
  if (rule.body.length > 1 || action?.kind !== 'print' || action.to || action.args.length !== 1) return undefined;
  const index = action.args[0]?.kind === 'field' ? action.args[0].index : undefined;
  const last = index?.kind === 'variable' && index.name === 'NF' ? -1 : undefined;
  const number = index?.kind === 'number' && /^\d{1,6}$/.test(String(index.value)) ? index.value : last;
  if (number === undefined || (rule.pattern && rule.pattern.kind !== 'regex')) return undefined;
  const isPlain = ({ name, text, operand }: Setting): boolean =>
    name === 'FS' && !operand && /^(.|[^\\^$.[\]|(){}*+?]+)$/.test(text ?? '');
  if (!settings.every(isPlain)) return undefined;
  const separator = settings.at(-1)?.text ?? ' ';
  const args: CommandArgument[] = [last ? ps.text('last') : ps.number(number)];
  if (files.length) args.push(wordList(files));
  if (separator !== ' ') args.push(ps.parameter('Separator', ps.text(separator)));
  if (rule.pattern) args.push(ps.parameter('Matching', ps.text(awkRegex(rule.pattern.source, 'any'))));
  return ps.call('Write-AwkField', ...args);
}

export const awk: CommandDefinition = {
  names: ['awk', 'gawk', 'mawk', 'nawk'],
  flags: FLAGS,
  remarks:
    'POSIX awk, with `nextfile`, `fflush`, `systime`, `strftime`, `length` of an array and a regular expression as ' +
    '`RS`. `system` and pipes to or from commands are findings. A shell value may stand for a number, or inside a ' +
    'string or a regular expression; one that would change the shape of the program stops the script. `for (key in ' +
    'array)` and `rand` follow no particular awk. Lengths count characters.',
  // A BEGIN may write without end.
  stage: ({ fed, args }) => (fed || !args.some((arg) => knownStart(arg).includes('BEGIN')) ? 'filter' : undefined),
  lower(call) {
    const parsed = parseFlags(call, FLAGS, true);
    const [source, ...files] = parsed.operands;
    if (!source) throw new Refusal('unsupported-usage', `${call.name} is given no program.`);
    const program = parseAwk(source.pieces);
    const flags = parsed.flags.map((flag) => readFlag(flag, call));
    const operands = files.flatMap((file) => readSetting(file, true) ?? []);
    const settings = [...flags.map(({ setting }) => setting), ...operands];
    const short = printOneField(program, settings, files);
    if (short) return [short];
    const { block, splices } = compileAwk(program, settings);
    const spliced = [...splices].map(
      ([splice, name]) => [name, confirmSplice(splice, source.pieces, source.single)] as const,
    );
    const assignable = [...new Set(operands.map(({ name }) => name))].map(ps.text);
    const args: CommandArgument[] = files.length ? [wordList(files)] : [];
    if (flags.length) args.push(ps.parameter('Assign', wordList(flags.map(({ word }) => word))));
    if (assignable.length) args.push(ps.parameter('Assignable', ps.list(assignable)));
    if (spliced.length) args.push(ps.parameter('Spliced', ps.table(spliced)));
    return [ps.call('Invoke-Awk', ...args, ps.parameter('Program', block))];
  },
};
