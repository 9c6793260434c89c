import * as ps from '../../powershell/build';
import type { CommandArgument } from '../../powershell/tree';
import type { CommandDefinition, Flag } from '../command';
import { callHelper, flagValues, type ParsedFlags, parseFlags } from '../flags';

const flags: readonly Flag[] = [
  { names: ['-c', '-C', '--complement'], parameter: 'Complement' },
  { names: ['-d', '--delete'], parameter: 'Delete' },
  { names: ['-s', '--squeeze-repeats'], parameter: 'Squeeze' },
  { names: ['-t', '--truncate-set1'], parameter: 'Truncate' },
];

const CASE_SWITCHES = new Map([
  ['[:upper:] [:lower:]', 'ToLower'],
  ['A-Z a-z', 'ToLower'],
  ['[A-Z] [a-z]', 'ToLower'],
  ['[:lower:] [:upper:]', 'ToUpper'],
  ['a-z A-Z', 'ToUpper'],
  ['[a-z] [A-Z]', 'ToUpper'],
]);

const SHORTHANDS = new Map([
  ['\\n', '\n'],
  ['\\r', '\r'],
  ['\\t', '\t'],
  ['\\0', '\0'],
  ['\\\\', '\\'],
  ['[:space:]', '\t\n\v\f\r '],
  ['[:blank:]', '\t '],
]);

/** The characters of a set that merely lists them. Ranges and the rarer forms are left to the runtime. */
function listedSet(text: string | undefined): string | undefined {
  if (!text || /.-.|[^\0-\x7f]/s.test(text)) return undefined;
  const parts = [...text.matchAll(/\[[:=].*?[:=]\]|\[.*?\*.*?\]|\\[0-7]{1,3}|\\?./gs)].map(([part]) =>
    part.length === 1 ? part : SHORTHANDS.get(part),
  );
  return parts.includes(undefined) ? undefined : parts.join('');
}

/** The arguments of the small helper, for the common uses. */
function plainArguments(parsed: ParsedFlags): CommandArgument[] | undefined {
  const mode = [...flagValues(parsed).keys()].join();
  const texts = parsed.operands.map((operand) => operand.literal);
  const caseSwitch = !mode && texts.length === 2 && CASE_SWITCHES.get(texts.join(' '));
  if (caseSwitch) return [ps.parameter(caseSwitch)];
  const [from, to] = texts.map(listedSet);
  if (!from) return undefined;
  if (texts.length === 1) return ['Delete', 'Squeeze'].includes(mode) ? [ps.parameter(mode, ps.text(from))] : undefined;
  if (!to || texts.length > 2 || !['', 'Squeeze'].includes(mode)) return undefined;
  // A class is a mistake in the second set.
  if (texts[1]?.includes('[:')) return undefined;
  const pairs = new Map([...from].map((character, at) => [character, to[at] ?? to.at(-1)]));
  const squeeze = mode ? [ps.parameter(mode, ps.text(to))] : [];
  return [ps.text([...pairs.keys()].join('')), ps.text([...pairs.values()].join('')), ...squeeze];
}

export const tr: CommandDefinition = {
  names: ['tr'],
  flags,
  helper: 'Convert-Sets',
  stage: 'filter',
  remarks: 'Works on bytes, as GNU tr does.',
  lower(call) {
    const parsed = parseFlags(call, flags, true);
    const plain = plainArguments(parsed);
    return [plain ? ps.call('Convert-Bytes', ...plain) : callHelper('Convert-Sets', parsed)];
  },
};
