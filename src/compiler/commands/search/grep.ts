import { Refusal } from '../../findings/refusal';
import * as ps from '../../powershell/build';
import type { CommandArgument, Expression, Statement } from '../../powershell/tree';
import { knownStart, singleArgument, wordList } from '../arguments';
import type { Argument, Call, CommandDefinition, Flag } from '../command';
import { callHelper, flagValues, operandList, type ParsedFlags, parseFlags } from '../flags';
import { filterStage } from '../text/inputs';
import { DETAIL_FLAGS, GREP_FLAGS, PATTERN_FLAGS, TREE_FLAGS } from './grep-flags';
import { grepPattern } from './grep-pattern';
import { withoutFirstOperand } from './operands';
import { lowerVersion } from './version';

const COUNTS = ['Most', 'Before', 'After', 'Context'];
/** Flags whose value picks a switch, or none. */
const CHOICES: Readonly<Record<string, ReadonlyMap<string, string | undefined>>> = {
  When: new Map([
    ['always', 'Color'],
    ['auto', undefined],
    ['never', undefined],
    ['', undefined],
  ]),
  BinaryFiles: new Map([
    ['text', 'Text'],
    ['without-match', 'SkipBinary'],
    ['binary', undefined],
  ]),
};

function define(name: string, helper: string, syntax?: string): CommandDefinition {
  return {
    names: [name],
    flags: GREP_FLAGS,
    helper,
    stage: filterStage,
    remarks: syntax
      ? `\`grep\` with ${syntax.toLowerCase()} patterns.`
      : '`-P` takes what .NET has too, and `\\K`, `\\h` and `\\Q`. Only `--color=always` colours, and `GREP_COLORS` is not read.',
    lower: (call) => lowerVersion(call, 'grep') ?? lower(call, helper, syntax),
  };
}

export const grep = define('grep', 'Invoke-Grep');
export const egrep = define('egrep', 'Invoke-Egrep', 'Extended');
export const fgrep = define('fgrep', 'Invoke-Fgrep', 'Fixed');

function lower(call: Call, general: string, syntax: string | undefined): Statement[] {
  const parsed = parseFlags({ ...call, args: call.args.map(spellContext) }, GREP_FLAGS);
  const given = flagValues(parsed);
  if (syntax) given.set(syntax, []);
  check(parsed, given);
  const listed = given.has('Pattern') || given.has('PatternFile');
  const [first] = parsed.operands;
  if ((!listed && !first?.single) || !settleChoices(given)) return [callHelper(general, parsed)];

  const patterns = listed || !first ? (given.get('Pattern') ?? []) : [notAFlag(first, parsed)];
  const regex = grepPattern(patterns, given, given.has('Only') || given.has('Color'));
  const files = operandList(listed ? parsed : withoutFirstOperand(parsed));
  const has = (flags: readonly Flag[]): boolean => flags.some(({ parameter }) => given.has(parameter ?? ''));
  const detailed = has(DETAIL_FLAGS) || given.has('Color') || (given.has('Perl') && given.has('Only'));
  const helper = has(TREE_FLAGS) ? 'Search-Tree' : detailed ? 'Show-Line' : 'Select-Line';
  for (const { parameter } of PATTERN_FLAGS) given.delete(parameter ?? '');
  return [ps.call(helper, regex, ...(files ? [files] : []), ...[...given].map(parameter))];
}

/** `-2` is `-C2`. */
function spellContext(arg: Argument, at: number, args: readonly Argument[]): Argument {
  const taken =
    args.slice(0, at).some((other) => other.literal === '--') ||
    /^-[a-zA-Z]*[efmABC]$/.test(args[at - 1]?.literal ?? '');
  return /^-\d+$/.test(arg.literal ?? '') && !taken ? singleArgument([`-C${arg.literal?.slice(1)}`], arg.place) : arg;
}

function check(parsed: ParsedFlags, given: ReadonlyMap<string, unknown>): void {
  if (['Extended', 'Fixed', 'Perl'].filter((name) => given.has(name)).length > 1)
    throw new Refusal('unsupported-usage', 'grep takes only one of -E, -F and -P.');
  const filters = parsed.flags.map(({ flag }) => flag.parameter);
  if (given.has('Exclude') && filters.indexOf('Exclude') < filters.lastIndexOf('Include'))
    throw new Refusal(
      'unsupported-usage',
      'grep --exclude before --include is not translated.',
      undefined,
      'Put every --include first.',
    );
}

/** Turns each choice into its switch. It is false when one is left for run time. */
function settleChoices(given: Map<string, Argument[]>): boolean {
  for (const [name, choices] of Object.entries(CHOICES)) {
    const [value] = given.get(name) ?? [];
    if (!value) continue;
    if (value.literal === undefined) return false;
    if (!choices.has(value.literal))
      throw new Refusal('unsupported-flag', `grep has no choice ${value.literal}.`, value.place);
    const chosen = choices.get(value.literal);
    given.delete(name);
    if (chosen) given.set(chosen, []);
  }
  return true;
}

/** A pattern that starts with a dash at run time would be a flag to grep. */
function notAFlag(pattern: Argument, { endOfFlags }: ParsedFlags): Argument {
  if (pattern.literal !== undefined || knownStart(pattern) || endOfFlags === 0) return pattern;
  return singleArgument([ps.call('Get-Operands', pattern.value)], pattern.place);
}

function parameter([name, values]: [string, Argument[]]): CommandArgument {
  const [value] = values;
  if (!value) return ps.parameter(name);
  return ps.parameter(name, COUNTS.includes(name) ? count(value) : wordList(values));
}

const count = (value: Argument): Expression =>
  /^\d{1,9}$/.test(value.literal ?? '')
    ? ps.number(Number(value.literal))
    : ps.call('ConvertTo-GrepCount', value.value);
