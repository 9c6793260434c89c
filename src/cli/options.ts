import { parseArgs } from 'node:util';
import { messageOf, UserError } from '../sync/user-error';

export const USAGE = `Usage: sh2ps [options] [paths...]   write a .ps1 beside each script (default: this folder)
       sh2ps init                   set up the git hook and the GitHub workflow
       sh2ps explain [CODE]         describe a finding, or list them all

Which scripts:
  --changed [REF]    those changed since HEAD left REF (default: those not committed)
  --staged           the staged ones, and stage their siblings too
  --pre-commit       those among the paths that the configuration selects; fail after any write
  -                  read one from standard input and print its translation

What to do:
  --stdout           print the translation of one script
  --check            write nothing; fail if a sibling is missing or stale
  --strict           fail if a construct is not translated
  --polyglot         write files that bash and dash run too
  --keep-edits       where a manual edit conflicts, keep the edit
  --force            where a manual edit conflicts, replace it; replace hand-written siblings
  --config FILE      use this configuration for every script
  --format FORMAT    text (default), json or sarif
  -h, --help         -v, --version

Exit status: 0 success, 1 an error finding or a failed check, 2 bad usage or configuration.
`;

const FLAGS = {
  changed: { type: 'string' },
  staged: { type: 'boolean' },
  'pre-commit': { type: 'boolean' },
  stdout: { type: 'boolean' },
  check: { type: 'boolean' },
  strict: { type: 'boolean' },
  polyglot: { type: 'boolean' },
  'keep-edits': { type: 'boolean' },
  force: { type: 'boolean' },
  config: { type: 'string' },
  format: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

type Flag = keyof typeof FLAGS;
const FORMATS = ['text', 'json', 'sarif'] as const;
export type Format = (typeof FORMATS)[number];

const EXCLUSIVE: readonly (readonly Flag[])[] = [
  ['changed', 'staged', 'pre-commit', 'stdout'],
  ['check', 'stdout'],
  ['force', 'keep-edits'],
];

export type Options = ReturnType<typeof parseOptions>;

export function parseOptions(args: readonly string[]) {
  const { values, positionals: paths } = parse(args);
  const flags = { ...values, stdout: values.stdout || paths.includes('-') || undefined };
  for (const group of EXCLUSIVE) {
    const [first, second] = group.filter((flag) => flags[flag] !== undefined);
    if (second) throw new UserError(`--${first} and --${second} cannot be combined.`);
  }
  if (flags.staged && paths.length > 0) throw new UserError('--staged takes no paths: it reads them from the index.');
  if (paths.includes('')) throw new UserError('A path is empty.');
  const format = FORMATS.find((known) => known === (values.format ?? 'text'));
  if (!format) throw new UserError(`--format is "${values.format}", and must be text, json or sarif.`);
  return { ...flags, format, paths, overrides: flags.polyglot ? { polyglot: true } : undefined };
}

function parse(args: readonly string[]) {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const lacksRef = (index: number) => index < end && (args[index + 1]?.startsWith('-') ?? true);
  const complete = args.map((arg, index) => (arg === '--changed' && lacksRef(index) ? '--changed=HEAD' : arg));
  try {
    return parseArgs({ args: complete, options: FLAGS, allowPositionals: true });
  } catch (error) {
    throw new UserError(`${messageOf(error).split(/\.\s/)[0]}. See sh2ps --help.`);
  }
}
