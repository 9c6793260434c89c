// Git through simple-git, with its surprises evened out.
import { messageOf } from '../sync/user-error';
import { type Git, GitError } from './git';

export interface GitSettings {
  /** Added to the environment of every command. */
  readonly env?: Readonly<Record<string, string>>;
  /** The keys that `-c` or `GIT_CONFIG_KEY_n` may set. */
  readonly allowConfig?: readonly string[];
}

/** simple-git refuses an environment that has one of these, unless it is allowed by name. */
const GUARDED = /^(GIT_.*|EDITOR|VISUAL|PAGER|PREFIX|SSH_ASKPASS)$/i;
/** What describes the machine. Variables that name a repository are dropped, so that the folder decides. */
const INHERITED = /^GIT_(CONFIG_(GLOBAL|SYSTEM|NOSYSTEM)|SSL_\w+|EXEC_PATH)$/;
const SILENCE_LIMIT_MS = 10 * 60_000;

export function openGit(folder: string, settings: GitSettings = {}): Git {
  const inherited = Object.entries(process.env).filter(([name]) => !GUARDED.test(name) || INHERITED.test(name));
  return {
    async run(args, options = {}) {
      const { simpleGit } = await import('simple-git');
      const env = { ...Object.fromEntries(inherited), ...settings.env, ...options.env };
      let ended: { exitCode: number; stdOut: Buffer[]; stdErr: Buffer[] } | undefined;
      const git = simpleGit({
        baseDir: folder,
        allowEnvironment: Object.keys(env).filter((name) => GUARDED.test(name)),
        allowConfig: [...(settings.allowConfig ?? [])],
        timeout: { block: SILENCE_LIMIT_MS },
        // By default output that is still in the pipe 50 ms after the exit is lost.
        completion: { onClose: true, onExit: false },
        // An empty string would leave standard input open.
        input: () => Buffer.from(options.input ?? ''),
        // `raw` would decode the output, and take a silent failure for a success.
        errors: (error, result) => {
          ended = result;
          return error;
        },
      });
      const failure = await git
        .env(env)
        .raw([...args])
        .then(() => undefined, messageOf);
      if (ended?.exitCode === 0 && failure === undefined) return Buffer.concat(ended.stdOut);
      throw new GitError(args, ended?.exitCode ?? -1, Buffer.concat(ended?.stdErr ?? []).toString() || (failure ?? ''));
    },
  };
}
