// Git for the hook, started directly: simple-git waits 50 ms after each silent command, most of the hook's time budget.
import { spawn } from 'node:child_process';
import { type Git, GitError } from './git';

/** Keeps the whole environment, because `GIT_INDEX_FILE` and `GIT_DIR` say which index is being committed. */
export function hookGit(root: string): Git {
  return {
    run: (args, { input, env } = {}) =>
      new Promise((resolve, reject) => {
        const child = spawn('git', args, { cwd: root, env: env && { ...process.env, ...env } });
        const output: Buffer[] = [];
        const errors: Buffer[] = [];
        child.stdout.on('data', (chunk) => output.push(chunk));
        child.stderr.on('data', (chunk) => errors.push(chunk));
        child.on('error', (error) => reject(new GitError(args, -1, error.message)));
        child.on('close', (status) => {
          if (status === 0) resolve(Buffer.concat(output));
          else reject(new GitError(args, status ?? -1, Buffer.concat(errors).toString()));
        });
        // If git leaves before it has read its input, its status tells why.
        child.stdin.on('error', () => undefined).end(input);
      }),
  };
}
