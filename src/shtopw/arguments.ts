// The command line of `shtopw`.
import { parseArgs } from 'node:util';
import { messageOf, UserError } from '../sync/user-error';

export const USAGE = `Usage: shtopw ([-f] <file.sh> | -s <source> | -d <dir>) [[-o] <out.ps1>]

  -f, --file FILE     the script; - is standard input
  -s, --source TEXT   the script's text
  -d, --dir FOLDER    the files in the folder that have a shell shebang, each to a .ps1
  -o, --out PATH      the file to write (default: standard output); with -d, the folder (default: the same)
  --mode MODE         posix (default) or bash
  --shebang LINE      the first line (default: #!/usr/bin/env pwsh)
  -h, --help          -v, --version

Exit status: 0 success, 1 a script could not be translated or written, 2 bad usage.
`;

const FLAGS = {
  file: { type: 'string', short: 'f' },
  source: { type: 'string', short: 's' },
  dir: { type: 'string', short: 'd' },
  out: { type: 'string', short: 'o' },
  mode: { type: 'string' },
  shebang: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

export type Arguments = ReturnType<typeof parseArguments>;

export function parseArguments(args: string[]) {
  const { values, positionals } = parse(args);
  const { source, dir, help, version } = values;
  const file = values.file ?? (source === undefined && dir === undefined ? positionals.shift() : undefined);
  const out = values.out ?? positionals.shift();
  const inputs = [file, source, dir].filter((input) => input !== undefined);
  if (inputs.length !== 1 && !help && !version)
    throw new UserError('Give one of a file, -s and -d. See shtopw --help.');
  if (positionals.length > 0) throw new UserError(`${positionals[0]} is one argument too many. See shtopw --help.`);
  const mode = (['posix', 'bash'] as const).find((known) => known === (values.mode ?? 'posix'));
  if (!mode) throw new UserError(`--mode is "${values.mode}", and must be posix or bash.`);
  return { ...values, file, out, mode };
}

function parse(args: string[]) {
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true });
  } catch (error) {
    throw new UserError(`${messageOf(error).split(/\.\s/)[0]}. See shtopw --help.`);
  }
}
