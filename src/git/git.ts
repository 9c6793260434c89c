import { UserError } from '../sync/user-error';

export interface RunOptions {
  readonly input?: Buffer | string;
  /** Added to the environment of this command. */
  readonly env?: Readonly<Record<string, string>>;
}

export interface Git {
  /** Standard output, as bytes. Throws a `GitError` for any status but 0, whether or not git said why. */
  run(args: readonly string[], options?: RunOptions): Promise<Buffer>;
}

export class GitError extends UserError {
  constructor(
    args: readonly string[],
    readonly exitCode: number,
    readonly stderr: string,
  ) {
    super(`git ${args.find((arg) => !arg.startsWith('-'))} failed: ${stderr.trim() || `status ${exitCode}`}`);
  }
}

/** The output of a command whose status 1 means "no", without its final newline. */
export async function ask(git: Git, args: readonly string[], options?: RunOptions): Promise<string | undefined> {
  try {
    return (await git.run(args, options)).toString().replace(/\n$/, '');
  } catch (error) {
    if (error instanceof GitError && error.exitCode === 1) return undefined;
    throw error;
  }
}

/** The fields of a command that was given `-z`. */
export const fields = (output: Buffer | string): string[] => output.toString().split('\0').slice(0, -1);
