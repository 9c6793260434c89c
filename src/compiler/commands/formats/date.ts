import { Refusal } from '../../findings/refusal';
import * as ps from '../../powershell/build';
import type { CommandArgument, Expression } from '../../powershell/tree';
import { dropStart, knownStart, singleArgument } from '../arguments';
import type { Argument, Call, CommandDefinition, Flag } from '../command';
import { callHelper, flagValues, type ParsedFlags, parseFlags } from '../flags';

const FLAGS: readonly Flag[] = [
  { names: ['-u', '--utc', '--universal'], parameter: 'Utc' },
  { names: ['-d', '--date'], parameter: 'Date', value: 'required' },
  { names: ['-r', '--reference'], parameter: 'Reference', value: 'required' },
  { names: ['-I', '--iso-8601', '--iso'], parameter: 'Iso', value: 'attached' },
  { names: ['--rfc-3339'], parameter: 'Rfc3339', value: 'required' },
  { names: ['-R', '--rfc-email', '--rfc-2822', '--rfc-822'], parameter: 'Email' },
  { names: ['-v'], parameter: 'Adjust', value: 'repeated' },
  { names: ['-j'], parameter: 'KeepClock' },
  { names: ['-f'], parameter: 'Layout', value: 'required' },
  { names: ['--version'], parameter: 'Version' },
];

/** The conversions that .NET has too. */
const DOTNET: Readonly<Record<string, string>> = {
  '%Y': 'yyyy',
  '%y': 'yy',
  '%m': 'MM',
  '%d': 'dd',
  '%H': 'HH',
  '%I': 'hh',
  '%M': 'mm',
  '%S': 'ss',
  '%a': 'ddd',
  '%A': 'dddd',
  '%b': 'MMM',
  '%B': 'MMMM',
  '%p': 'tt',
  '%F': 'yyyy-MM-dd',
  '%T': 'HH:mm:ss',
  '%R': 'HH:mm',
  '%D': 'MM/dd/yy',
  '%3N': 'fff',
  '%:z': 'zzz',
};

function dotNetFormat(format: string): string | undefined {
  let result = '';
  for (const part of format.match(/%[3:]?.?|[^%]/gs) ?? []) {
    const spelt = part.startsWith('%') ? DOTNET[part] : part.replace(/[^-:/ _.,[\]T\d]/, '\\$&');
    // Two conversions with the same letter would read as one longer one.
    if (spelt === undefined || (part.startsWith('%') && spelt[0] === result.at(-1))) return undefined;
    result += spelt;
  }
  return result.length > 1 && format.includes('%') && !/[\n\ud800-\udfff]/.test(format) ? result : undefined;
}

interface Present {
  readonly format: Argument;
  readonly flags: readonly CommandArgument[];
}

/** A call that does no more than format the present time. */
function readPresent(call: Call, parsed: ParsedFlags): Present | undefined {
  const [operand = singleArgument(['+%a %b %e %T %Z %Y'], call.place), extra] = parsed.operands;
  if (parsed.flags.some(({ flag }) => flag.parameter !== 'Utc')) return undefined;
  if (extra || !operand.single || !knownStart(operand).startsWith('+')) return undefined;
  return { format: dropStart(operand, 1), flags: parsed.flags.length ? [ps.parameter('Utc')] : [] };
}

function presentValue({ format, flags }: Present): Expression | undefined {
  const now = ps.member(ps.type('DateTimeOffset'), 'UtcNow');
  if (format.literal === '%s') return ps.cast('string', ps.method(now, 'ToUnixTimeSeconds'));
  if (format.literal === '%s%3N') return ps.cast('string', ps.method(now, 'ToUnixTimeMilliseconds'));
  const layout = dotNetFormat(format.literal ?? '');
  return layout ? ps.call('Format-Now', layout, ...flags) : undefined;
}

export const date: CommandDefinition = {
  names: ['date', 'gdate'],
  flags: FLAGS,
  remarks:
    '`-d` reads `@seconds`, calendar dates, times, common zones, weekdays and relative items; a rarer form stops the ' +
    'script. `-v` with a sign, `-j -f` and `-r SECONDS` work as on BSD. The clock is never set. On Windows, a `TZ` ' +
    'such as `Europe/Paris` needs PowerShell 7.',
  stage: 'brief',
  helper: 'Write-Date',
  lower(call) {
    const parsed = parseFlags(call, FLAGS);
    const values = flagValues(parsed);
    if (values.has('Layout') && !values.has('KeepClock')) {
      throw new Refusal('unsupported-flag', 'date -f is translated only as on BSD, together with -j.');
    }
    const setting = parsed.operands.find((operand) => /^\d{8}/.test(knownStart(operand)));
    if (setting && !values.has('Layout')) {
      throw new Refusal('unsupported-usage', 'Setting the clock is not translated.', setting.place);
    }
    const present = readPresent(call, parsed);
    if (!present) return [callHelper('Write-Date', parsed)];
    const value = presentValue(present);
    return [value ? ps.call('Write-Line', value) : ps.call('Write-Time', present.format.value, ...present.flags)];
  },
  capture(call) {
    try {
      const present = readPresent(call, parseFlags(call, FLAGS));
      return present && presentValue(present);
    } catch (error) {
      // Lowering the call reports it.
      if (error instanceof Refusal) return undefined;
      throw error;
    }
  },
};
