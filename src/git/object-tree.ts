// A commit, or the index, as the planner's tree.
import { posix } from 'node:path';
import type { Entry, EntryKind, FileContent, FileTree } from '../sync/tree';
import { ask, fields, type Git } from './git';

export interface GitObject {
  readonly mode: string;
  readonly id: string;
}

/** What differs from a commit, by path. Null is a deleted file. */
export type Overlay = ReadonlyMap<string, GitObject | null>;

export const modeOf = (executable: boolean): string => (executable ? '100755' : '100644');

/** Well below the 32,767 characters of a Windows command line. */
const ARGUMENTS_LIMIT = 16_000;

export class ObjectTree implements FileTree {
  private readonly objects = new Map<string, GitObject>();

  /**
   * The index is HEAD with the staged changes laid over it. Reading it that way does not grow with the repository.
   * @param commit `HEAD` counts as empty before the first commit.
   */
  constructor(
    private readonly git: Git,
    private readonly commit: string,
    private readonly overlay: Overlay = new Map(),
  ) {}

  /** Every file's path in the commit. */
  async paths(): Promise<string[]> {
    return fields(await this.git.run(['ls-tree', '-r', '-z', '--name-only', '--full-tree', this.commit]));
  }

  async list(folders: readonly string[]): Promise<Entry[]> {
    const found = new Map<string, GitObject | null>();
    for (const record of await this.committed(folders)) {
      const tab = record.indexOf('\t');
      found.set(record.slice(tab + 1), { mode: record.slice(0, 6), id: record.slice(record.indexOf(' ', 7) + 1, tab) });
    }
    for (const [path, object] of this.overlay) found.set(path, object);

    const wanted = new Set(folders);
    const entries: Entry[] = [];
    for (const [path, object] of found) {
      if (!object || !wanted.has(posix.dirname(path))) continue;
      this.objects.set(path, object);
      entries.push({ path, kind: kindOf(object.mode) });
    }
    return entries;
  }

  async read(paths: readonly string[]): Promise<Map<string, FileContent | Error>> {
    const files = new Map<string, FileContent | Error>();
    if (paths.length === 0) return files;
    const input = paths.map((path) => `${this.objects.get(path)?.id}\n`).join('');
    const output = await this.git.run(['cat-file', '--batch'], { input });
    let at = 0;
    for (const path of paths) {
      const start = output.indexOf('\n', at) + 1;
      const size = Number(output.toString('latin1', at, start).split(' ')[2]);
      const executable = this.objects.get(path)?.mode === modeOf(true);
      const missing = Number.isNaN(size);
      files.set(
        path,
        missing ? new Error('git lacks its content') : { bytes: output.subarray(start, start + size), executable },
      );
      at = missing ? start : start + size + 1;
    }
    return files;
  }

  private async committed(folders: readonly string[]): Promise<string[]> {
    if (folders.length === 0) return [];
    const named = folders.map((folder) => `${folder}/`);
    // `-t` also lists the folders that git goes into.
    const what = named.join(' ').length < ARGUMENTS_LIMIT ? ['--', ...named] : [];
    const options = ['-z', '-t', '--full-tree', ...(what.length > 0 ? [] : ['-r'])];
    try {
      return fields(await this.git.run(['--literal-pathspecs', 'ls-tree', ...options, this.commit, ...what]));
    } catch (error) {
      if (this.commit !== 'HEAD' || (await ask(this.git, ['rev-parse', '--verify', '--quiet', 'HEAD']))) throw error;
      return [];
    }
  }
}

function kindOf(mode: string): EntryKind {
  if (mode.startsWith('100')) return 'file';
  return mode === '120000' ? 'link' : 'other';
}
