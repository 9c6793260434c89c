// Git for the hook, started directly: simple-git waits 50 ms after each silent command, most of the hook's time budget.
import { spawnSync } from 'node:child_process';
import { type Git, GitError } from './git';

/**
 * Keeps the whole environment, because `GIT_INDEX_FILE` and `GIT_DIR` say which index is being committed.
 * Each command waits for the one before it anyway, and a blocking start needs none of Node's streams.
 */
export function hookGit(root: string): Git {
  // Each reading of process.env is slow.
  const inherited = { ...process.env };
  return {
    async run(args, { input, env } = {}) {
      const options = { cwd: root, input, env: { ...inherited, ...env }, maxBuffer: Infinity };
      const { status, stdout, stderr, error } = spawnSync('git', args, options);
      if (status === 0) return stdout;
      // If git leaves before it has read its input, its status tells why.
      throw new GitError(args, status ?? -1, status === null && error ? error.message : stderr.toString());
    },
  };
}
