// Reads and changes the index of the commit that is being made.
import fs from 'node:fs';
import path from 'node:path';
import type { FileResult, Write } from '../sync/result';
import { ask, fields, type Git } from './git';
import { modeOf, type Overlay } from './object-tree';
import type { GitObject } from './objects';

const ABSENT = '000000';

export async function stagedChanges(git: Git): Promise<Overlay> {
  // No HEAD is named, as there is none before the first commit.
  const options = ['--cached', '--raw', '-z', '--no-renames', '--no-abbrev', '--no-color', '--diff-filter=u'];
  const records = fields(await git.run(['diff', ...options]));
  const overlay = new Map<string, GitObject | null>();
  for (let at = 0; at < records.length; at += 2) {
    const [, mode = ABSENT, , id = ''] = records[at]?.split(' ') ?? [];
    overlay.set(records[at + 1] ?? '', mode === ABSENT ? null : { mode, id });
  }
  return overlay;
}

export async function ignoredPaths(git: Git, paths: readonly string[]): Promise<Set<string>> {
  if (paths.length === 0) return new Set();
  // With "./" a name that starts with a colon is not taken for pathspec magic.
  const input = paths.map((file) => `./${file}\0`).join('');
  const output = await ask(git, ['check-ignore', '--no-index', '-z', '--stdin'], { input });
  return new Set(fields(output ?? '').map((file) => file.slice(2)));
}

/** Stages content without `git add`, which would take unstaged edits along and fails under core.safecrlf. */
export async function stage(git: Git, root: string, results: readonly FileResult[]): Promise<void> {
  const writes = results.flatMap(({ write }) => write ?? []);
  const removals = results.flatMap(({ remove }) => remove ?? []);
  if (writes.length + removals.length === 0) return;
  const records: string[] = [];
  for (const write of writes) records.push(`${modeOf(write.executable)} ${await store(git, write)}\t${write.path}\0`);
  const input = records.join('');
  for (const env of await indexes(git, root)) {
    if (input) await git.run(['update-index', '-z', '--index-info'], { input, env });
    if (removals.length === 0) continue;
    await git.run(['update-index', '-z', '--force-remove', '--stdin'], { input: `${removals.join('\0')}\0`, env });
  }
}

/** `--path` applies the repository's line-ending rules, as adding the file would. */
async function store(git: Git, { path: file, bytes }: Write): Promise<string> {
  const args = ['-c', 'core.safecrlf=false', 'hash-object', '-w', '--stdin', `--path=${file}`];
  return (await git.run(args, { input: bytes })).toString().trim();
}

/** `git commit PATH` commits from a throwaway index. Unless the real one gets the sibling too, the next commit reverts it. */
async function indexes(git: Git, root: string): Promise<(Record<string, string> | undefined)[]> {
  if (!/next-index-\d+\.lock$/.test(process.env.GIT_INDEX_FILE ?? '')) return [undefined];
  const index = await ask(git, ['rev-parse', '--git-path', 'index.lock']);
  const real = path.resolve(root, index ?? '');
  return index && fs.existsSync(real) ? [undefined, { GIT_INDEX_FILE: real }] : [undefined];
}
