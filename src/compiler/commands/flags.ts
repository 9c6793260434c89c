// Reads a command's flags at translation time, by the rules of GNU getopt.
import { Refusal } from '../findings/refusal';
import * as ps from '../powershell/build';
import type { Command, CommandArgument, Expression } from '../powershell/tree';
import { dropStart, knownStart, singleArgument, wordList } from './arguments';
import type { Argument, Call, CommandDefinition, Flag } from './command';

export interface GivenFlag {
  readonly flag: Flag;
  /** As the script spells it. */
  readonly name: string;
  readonly value?: Argument;
}

export interface ParsedFlags {
  /** In the order given. */
  readonly flags: readonly GivenFlag[];
  readonly operands: readonly Argument[];
  /** How many operands came before `--`, when it is there. */
  readonly endOfFlags: number | undefined;
}

/** The flags cannot be told from the operands until run time. A command with a `helper` then reads them there. */
export class FlagsUnknown extends Refusal {
  constructor(call: Call, argument: Argument) {
    super('unsupported-flag', `The flags of ${call.name} are not known until run time.`, argument.place);
  }
}

/** `inOrder` ends the flags at the first operand, as builtins and commands that run other commands do. */
export function parseFlags(call: Call, declared: readonly Flag[], inOrder = false): ParsedFlags {
  const flags: GivenFlag[] = [];
  const operands: Argument[] = [];
  const rest = [...call.args];
  const find = (name: string, argument: Argument): Flag => {
    const flag = declared.find((candidate) => candidate.names.includes(name));
    if (flag) return flag;
    // A long flag may be cut short. A very short cut could also mean one that is not declared.
    const [longer, ...others] = declared.filter(
      ({ names }) => /^--.{4}/.test(name) && names.some((full) => full.startsWith(name)),
    );
    if (longer && others.length === 0) return longer;
    throw new Refusal('unsupported-flag', `${call.name} ${name} is not translated.`, argument.place);
  };
  const add = (flag: Flag, name: string, argument: Argument, attached: Argument | undefined): void => {
    const empty = flag.value === 'attached' ? singleArgument([], argument.place) : undefined;
    const value = flag.value && (attached ?? empty ?? rest.shift());
    if (flag.value && !value)
      throw new Refusal('unsupported-usage', `${call.name} ${name} needs a value.`, argument.place);
    flags.push({ flag, name, value: value && (value.single ? value : oneWord(value)) });
  };

  for (let argument = rest.shift(); argument; argument = rest.shift()) {
    const start = knownStart(argument);
    if (argument.literal === '--') return { flags, operands: [...operands, ...rest], endOfFlags: operands.length };
    if (!start.startsWith('-') || argument.literal === '-') {
      if (argument.mayHoldFlags) throw new FlagsUnknown(call, argument);
      operands.push(argument);
      if (inOrder) return { flags, operands: [...operands, ...rest], endOfFlags: 1 };
      continue;
    }
    const word = argument;
    const after = (count: number): Argument => (word.single ? dropStart(word, count) : oneWord(word, count));
    if (start.startsWith('--')) {
      const equals = start.indexOf('=');
      if (equals < 0 && word.literal === undefined) throw new FlagsUnknown(call, word);
      const name = equals < 0 ? start : start.slice(0, equals);
      const flag = find(name, word);
      if (equals >= 0 && !flag.value)
        throw new Refusal('unsupported-flag', `${call.name} ${start} is not translated.`, word.place);
      add(flag, name, word, equals < 0 ? undefined : after(equals + 1));
      continue;
    }
    let valued = false;
    for (let at = 1; at < start.length && !valued; at++) {
      const name = `-${start[at]}`;
      const flag = find(name, word);
      valued = flag.value !== undefined;
      add(flag, name, word, valued && word.literal?.length !== at + 1 ? after(at + 1) : undefined);
    }
    if (!valued && word.literal === undefined) throw new FlagsUnknown(call, word);
  }
  return { flags, operands, endOfFlags: undefined };
}

/** An unquoted expansion where one word is meant. The script stops if it turns out to be none, or several. */
export function oneWord(argument: Argument, skip = 0): Argument {
  const word = ps.call('Get-OneWord', argument.value);
  return singleArgument([skip ? ps.method(word, 'Substring', ps.number(skip)) : word], argument.place);
}

/** The flags that are in force, by parameter: the values given, or none for a switch. */
export function flagValues(parsed: ParsedFlags): Map<string, Argument[]> {
  const values = new Map<string, Argument[]>();
  for (const { flag, value } of parsed.flags) {
    for (const cancelled of flag.overrides ?? []) values.delete(cancelled);
    if (!flag.parameter) continue;
    const earlier = flag.value === 'repeated' ? (values.get(flag.parameter) ?? []) : [];
    values.set(flag.parameter, value ? [...earlier, value] : []);
  }
  return values;
}

/** The operands as the first argument of a helper, which reads them with `Get-Operands`. */
export function operandList({ operands, endOfFlags }: ParsedFlags): Expression | undefined {
  const [first] = operands;
  if (!first) return undefined;
  const dashed = (arg: Argument): boolean => arg.literal !== '-' && !/^[^-]/.test(knownStart(arg));
  if (endOfFlags === undefined || !operands.slice(endOfFlags).some(dashed)) return wordList(operands);
  return wordList(operands.toSpliced(endOfFlags, 0, singleArgument(['--'], first.place)));
}

/** `Helper operands -Switch -Parameter value` */
export function callHelper(helper: string, parsed: ParsedFlags): Command {
  const operands = operandList(parsed);
  const parameters = [...flagValues(parsed)].map(
    ([name, values]): CommandArgument => ps.parameter(name, values.length ? wordList(values) : undefined),
  );
  return ps.call(helper, ...(operands ? [operands] : []), ...parameters);
}

/** What a command without a `lower` of its own becomes. */
export function lowerByFlags(call: Call, definition: CommandDefinition): Command {
  if (!definition.helper) throw new Error(`${call.name} declares neither a helper nor a lowering`);
  return callHelper(definition.helper, parseFlags(call, definition.flags, definition.builtin));
}
