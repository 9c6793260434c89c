import { Refusal } from '../../findings/refusal';
import * as ps from '../../powershell/build';
import type { Command } from '../../powershell/tree';
import { dropStart, knownStart, wordList } from '../arguments';
import type { Argument, Call, CommandDefinition } from '../command';
import { decodeEscapes, hasRawBytes } from './escapes';
import { capturePieces, type Pieces, writePieces } from './output';

const CONVERSION = /%%|%[-+ #0']*(?:\*|\d*)(?:\.(?:\*|\d*))?[hjlLtz]*(?:\(.*?\)T|.?)/gs;

interface Printf {
  readonly variable?: Argument;
  readonly format: Argument;
  readonly values: readonly Argument[];
}

/** Undefined when the words have to be told apart at run time, or are a usage error. */
function readPrintf({ args }: Call): Printf | undefined {
  const rest = [...args];
  let variable: Argument | undefined;
  if (rest[0]?.single && knownStart(rest[0]).startsWith('-v')) {
    const flag = rest.shift();
    variable = flag && flag.literal !== '-v' ? dropStart(flag, 2) : rest.shift();
    if (!variable?.single) return undefined;
  }
  const ended = rest[0]?.literal === '--';
  const [format, ...values] = ended ? rest.slice(1) : rest;
  if (!format) return undefined;
  const dashed = knownStart(format).startsWith('-') && format.literal !== '-';
  return !ended && (dashed || format.mayHoldFlags) ? undefined : { variable, format, values };
}

/** A literal format as its conversions and the decoded text around them. */
function splitFormat(format: Argument): { texts: string[]; conversions: string[] } | undefined {
  if (format.literal === undefined) return undefined;
  const found = format.literal.match(CONVERSION) ?? [];
  const texts = [''];
  for (const [at, raw] of format.literal.split(CONVERSION).entries()) {
    const text = decodeEscapes(raw, 'format');
    if (text === undefined) return undefined;
    texts[texts.length - 1] += found[at] === '%%' ? `${text}%` : text;
    if (found[at] && found[at] !== '%%') texts.push('');
  }
  return { texts, conversions: found.filter((conversion) => conversion !== '%%') };
}

/** A conversion that cannot fail and needs no formatter. */
function convertPlainly(conversion: string, value: Argument | undefined): Pieces | undefined {
  if (conversion === '%s') return value?.pieces ?? [];
  if (conversion === '%q') return [ps.call('Format-Quoted', value?.value ?? '')];
  return conversion === '%d' && /^(0|-?[1-9]\d{0,17})$/.test(value?.literal ?? '') ? value?.pieces : undefined;
}

/** The output, when nothing but the values in it is left for run time. */
function knownOutput({ format, values }: Printf): Pieces | undefined {
  const split = splitFormat(format);
  if (!split || values.some((value) => !value.single)) return undefined;
  const { texts, conversions } = split;
  // Values that the format passes over still have to be expanded.
  if (conversions.length === 0 && values.some((value) => value.literal === undefined)) return undefined;
  const output: Pieces[] = [];
  let next = 0;
  do {
    output.push(texts.slice(0, 1));
    for (const [at, conversion] of conversions.entries()) {
      const converted = convertPlainly(conversion, values[next++]);
      if (!converted) return undefined;
      output.push(converted, texts.slice(at + 1, at + 2));
    }
  } while (next > 0 && next < values.length);
  return output.flat();
}

/** `printf '%s\n' words...` */
function writeEach({ format, values }: Printf): Command | undefined {
  const split = splitFormat(format);
  if (split?.conversions.join() !== '%s' || split.texts.some(hasRawBytes) || values.length < 1) return undefined;
  if (values.length === 1 && values[0]?.single) return undefined;
  const [before, after] = split.texts;
  const around = [before && ps.parameter('Before', ps.text(before)), after && ps.parameter('After', ps.text(after))];
  return ps.call('Write-Each', wordList(values), ...around.flatMap((parameter) => parameter || []));
}

/** The smallest helper for the conversions that the script shows. A format that shows none may hold any. */
function formatter({ format, values }: Printf): string {
  const shown = format.pieces.map((piece) => (typeof piece === 'string' ? piece : '\0')).join('');
  const kinds = (shown.match(CONVERSION) ?? []).map((conversion) => conversion.at(-1)).join('');
  if (kinds.includes('n')) throw new Refusal('unsupported-usage', 'The %n of printf is not translated.', format.place);
  const hidden = format.literal === undefined && (!format.single || (values.length > 0 && !/[^%]/.test(kinds)));
  if (hidden || /[qQT\0]/.test(kinds)) return 'Invoke-Printf';
  return /[aefg]/i.test(kinds) ? 'Write-FloatFormat' : 'Write-Format';
}

/** A call that needs no formatter. */
function lowerPlainly(parsed: Printf): Command | undefined {
  const output = knownOutput(parsed);
  if (!parsed.variable) return writeEach(parsed) ?? (output && writePieces(output));
  const plain = output && !output.some((piece) => typeof piece === 'string' && hasRawBytes(piece));
  return plain ? ps.call('Set-Formatted', parsed.variable.value, ps.template(output)) : undefined;
}

export const printf: CommandDefinition = {
  names: ['printf'],
  builtin: true,
  flags: [],
  remarks:
    'Takes `-v` and every conversion but `%n`. Floating point is that of x86-64. When a format is partly made of ' +
    'values, a floating-point, `%q` or `%(...)T` conversion that comes out of one stops the script.',
  stage(call) {
    const parsed = readPrintf(call);
    return parsed && !parsed.variable ? 'brief' : undefined;
  },
  helper: 'Invoke-Printf',
  readsOwnFlags: true,
  lower(call) {
    const parsed = readPrintf(call);
    const helper = parsed && !parsed.variable ? formatter(parsed) : 'Invoke-Printf';
    return [(parsed && lowerPlainly(parsed)) ?? ps.call(helper, ...call.args.map((arg) => arg.value))];
  },
  capture(call) {
    const parsed = readPrintf(call);
    const output = parsed && !parsed.variable ? knownOutput(parsed) : undefined;
    return output && capturePieces(output);
  },
};
