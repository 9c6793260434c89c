// Questions about the repository around the working tree.
import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../sync/user-error';
import { ask, fields, type Git } from './git';

/** The nearest folder, from this one up, that has a file or folder of this name. */
export function findUp(folder: string, name: string): string | undefined {
  if (fs.existsSync(path.join(folder, name))) return folder;
  const parent = path.dirname(folder);
  return parent === folder ? undefined : findUp(parent, name);
}

/** Git is not asked: in a linked worktree's hook it takes any current folder for the root. */
export const findRepository = (folder: string): string | undefined => findUp(folder, '.git');

export function requireRepository(what: string): string {
  const root = findRepository(process.cwd());
  if (!root) throw new UserError(`${what} needs a git repository, and ${process.cwd()} is not in one.`);
  return root;
}

/** The tracked files below a folder, deleted ones included, and the untracked ones that are not ignored. */
export async function knownFiles(git: Git, folder: string): Promise<string[]> {
  const options = ['-z', '--cached', '--others', '--exclude-standard'];
  return fields(await git.run(['--literal-pathspecs', 'ls-files', ...options, '--', folder]));
}

/** The paths that differ in the working tree from the commit where HEAD left `ref`, and the untracked ones. */
export async function changedFiles(git: Git, ref: string): Promise<string[]> {
  const commit = await ask(git, ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]);
  if (!commit && ref === 'HEAD') return knownFiles(git, '.');
  if (!commit)
    throw new UserError(`--changed: "${ref}" is not a commit here. Fetch it, or put paths before --changed.`);
  // A shallow clone may have no common ancestor.
  const base = (await ask(git, ['merge-base', commit, 'HEAD'])) ?? commit;
  const [changed, untracked] = await Promise.all([
    git.run(['diff', '--name-only', '-z', '--no-renames', base, '--']),
    git.run(['ls-files', '-z', '--others', '--exclude-standard']),
  ]);
  return [...fields(changed), ...fields(untracked)];
}
