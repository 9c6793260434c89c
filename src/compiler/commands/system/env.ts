import * as ps from '../../powershell/build';
import type { Statement } from '../../powershell/tree';
import { knownStart, listArgument, singleArgument } from '../arguments';
import type { Argument, Call, CommandDefinition, Flag } from '../command';
import { callHelper, flagValues, type ParsedFlags, parseFlags } from '../flags';
import { isCompiledProgram } from './lookup';
import { ITEMS, pinWords } from './pin';

const FLAGS: readonly Flag[] = [
  { names: ['-i', '--ignore-environment'], parameter: 'Empty' },
  { names: ['-u', '--unset'], parameter: 'Unset', value: 'repeated' },
  { names: ['-C', '--chdir'], parameter: 'Folder', value: 'required' },
  { names: ['-0', '--null'], parameter: 'Zero' },
];

const hasEquals = (word: Argument): boolean =>
  word.pieces.some((piece) => typeof piece === 'string' && piece.includes('='));

/** The arguments with a first `-S TEXT` split into words, where the text has none of that flag's own syntax. */
function splitString(args: readonly Argument[]): readonly Argument[] {
  const [flag, text, ...rest] = args;
  if (flag?.literal !== '-S' || text?.literal === undefined || /[\\'"$#]/.test(text.literal)) return args;
  return [...(text.literal.match(/\S+/g) ?? []).map((word) => singleArgument([word], text.place)), ...rest];
}

/** A flag that turns up among the operands at run time is stopped there, so the words are read as they stand. */
function parse(call: Call): ParsedFlags {
  const given = splitString(call.args);
  const args = given.map((arg) => ({ ...arg, mayHoldFlags: false }));
  const { flags, operands } = parseFlags({ ...call, args }, FLAGS, true);
  const rest = given.slice(given.length - operands.length);
  const [empty] = FLAGS;
  if (rest[0]?.literal !== '-' || !empty) return { flags, operands: rest, endOfFlags: undefined };
  return { flags: [...flags, { flag: empty, name: '-' }], operands: rest.slice(1), endOfFlags: undefined };
}

/**
 * Where the command starts, if translation time can tell. After words that may or may not be settings, as in
 * `env $(cat .env) sed`, only a name that needs compiling is taken for it, and the helper checks the guess.
 */
function commandStart(operands: readonly Argument[]): number | undefined {
  const at = operands.findIndex((word) => !hasEquals(word) && (word.literal !== undefined || isScript(word)));
  const name = operands[at];
  if (!name) return undefined;
  if (operands.slice(0, at).every(hasEquals)) return at;
  const afterList = operands.slice(0, at).every((word) => hasEquals(word) || !word.single);
  const compiled = isCompiledProgram(name.literal ?? '') && name.literal !== 'test';
  return afterList && (compiled || isScript(name)) ? at : undefined;
}

function isScript({ pieces }: Argument): boolean {
  const last = pieces.at(-1);
  return typeof last === 'string' && last.endsWith('.sh');
}

/** Whether env may change a variable. The lowering may have changed a name's case, or added to it. */
function changedBy(parsed: ParsedFlags, settings: readonly Argument[]): (variable: string) => boolean {
  const values = flagValues(parsed);
  const names = [
    ...settings.map((word) => (word.single ? /^[^=]*(?==)/.exec(knownStart(word))?.[0] : undefined)),
    ...(values.get('Unset') ?? []).map((word) => word.literal),
    ...(values.has('Empty') || values.has('Folder') ? [undefined] : []),
  ];
  return (variable) => names.some((name) => !name || variable.toLowerCase().includes(name.toLowerCase()));
}

function lowerUndecided(call: Call, parsed: ParsedFlags): Statement {
  call.dispatches();
  const helper = callHelper('Invoke-Env', parsed);
  if (parsed.operands.every(hasEquals)) return helper;
  const body = call.lowerCommand([listArgument(ITEMS, call.place)]);
  const starter = ps.parameter('Starter', ps.block(body));
  return { ...helper, args: [...helper.args, starter] };
}

function lower(call: Call): Statement[] {
  if (!call.args.length) return [ps.call('Write-Environment')];
  const parsed = parse(call);
  const start = commandStart(parsed.operands);
  if (start === undefined) return [lowerUndecided(call, parsed)];
  const settings = parsed.operands.slice(0, start);
  const { setup, words } = pinWords(parsed.operands.slice(start), changedBy(parsed, settings));
  const helper = callHelper('Use-Env', { ...parsed, operands: settings });
  const command = ps.parameter('Command', ps.block(call.lowerCommand(words)));
  return [...setup, { ...helper, args: [...helper.args, command] }];
}

export const env: CommandDefinition = {
  names: ['env'],
  flags: FLAGS,
  remarks:
    'Also `-S` with plain words, as the first flag. The list is sorted by name. ' +
    'On Windows `-i` keeps `SystemRoot`, which programs need to start, and still finds ' +
    "the command on the script's PATH.",
  stage: (call) => (call.args.length ? undefined : 'brief'),
  lower,
};
