// The `sh2ps` command. Each mode loads only its own code, because the hook runs on every commit.
import { version } from '../../package.json';
import { hookGit } from '../git/hook-git';
import { stagedChanges } from '../git/index-file';
import { requireRepository } from '../git/repository';
import { printable } from '../report/terminal';
import { UserError } from '../sync/user-error';
import { type Options, parseOptions, USAGE } from './options';

function print(text: string): number {
  process.stdout.write(text);
  return 0;
}

async function explain([code, ...rest]: readonly string[]): Promise<number> {
  if (rest.length > 0) throw new UserError('explain takes one code.');
  const { findingList, findingPage } = await import('../report/explain');
  return print(code === undefined ? findingList() : findingPage(code));
}

async function runHook(options: Options): Promise<number> {
  const root = requireRepository('--staged');
  const git = hookGit(root);
  const staged = await stagedChanges(git);
  return (await import('./sync')).syncIndex({ git, root, staged }, options);
}

async function run(args: readonly string[]): Promise<number> {
  const options = parseOptions(args);
  if (options.help) return print(USAGE);
  if (options.version) return print(`${version}\n`);
  if (args[0] === 'explain') return explain(args.slice(1));
  if (args[0] === 'init') {
    if (args.length > 1) throw new UserError('init takes no arguments. Run it in the folder of your package.json.');
    return print(await (await import('./init/init')).init());
  }
  if (options.staged) return runHook(options);
  const { printTranslation, syncWorkingTree } = await import('./sync');
  return options.stdout ? printTranslation(options) : syncWorkingTree(options);
}

function fail(error: unknown): number {
  // An error with a system call is about the surroundings, such as a folder that may not be read.
  const expected = error instanceof UserError || (error instanceof Error && 'syscall' in error);
  const text = error instanceof Error ? (expected ? error.message : `internal error: ${error.stack}`) : String(error);
  process.stderr.write(`sh2ps: ${text.split('\n').map(printable).join('\n')}\n`);
  return 2;
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may leave early.
  if (error.code !== 'EPIPE') process.exitCode = fail(error);
});

run(process.argv.slice(2))
  .catch(fail)
  .then((status) => {
    process.exitCode ??= status;
    // An ordinary end would first take the heap apart. A write that failed has yet to report its error.
    const isDone = ({ writableLength, errored }: NodeJS.WriteStream): boolean => writableLength === 0 && !errored;
    if (status === 0 && process.argv.includes('--staged') && isDone(process.stdout)) process.exit();
  });
