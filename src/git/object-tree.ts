// A commit, or the index, as the planner's tree.
import { posix } from 'node:path';
import { ancestors, type Entry, type EntryKind, type FileContent, type FileTree } from '../sync/tree';
import { UserError } from '../sync/user-error';
import { ask, type Git } from './git';
import { FOLDER_MODE, fitsLine, type GitObject, readObjects, type Stored, treeEntries } from './objects';

/** What differs from a commit, by path. Null is a deleted file. */
export type Overlay = ReadonlyMap<string, GitObject | null>;

type Folder = ReadonlyMap<string, GitObject>;

export const modeOf = (executable: boolean): string => (executable ? '100755' : '100644');

export class ObjectTree implements FileTree {
  private readonly listed = new Map<string, GitObject>();
  /** What came with the last listing. It is looked up by id, so a wrong guess at a name does no harm. */
  private fetched: ReadonlyMap<string, Stored> = new Map();

  /**
   * The index is HEAD with the staged changes laid over it. Reading it that way does not grow with the repository.
   * @param commit `HEAD` counts as empty before the first commit.
   * @param expected files that will probably be read. They come with the listing, which saves starting git again.
   */
  constructor(
    private readonly git: Git,
    private readonly commit: string,
    private readonly overlay: Overlay = new Map(),
    private readonly expected: readonly string[] = [],
  ) {}

  async list(folders: readonly string[]): Promise<Entry[]> {
    const wanted = new Set(folders);
    const found = new Map<string, GitObject | null>();
    for (const [folder, entries] of await this.committed(folders)) {
      if (!wanted.has(folder)) continue;
      for (const [name, object] of entries) found.set(folder === '.' ? name : `${folder}/${name}`, object);
    }
    for (const [path, object] of this.overlay) if (wanted.has(posix.dirname(path))) found.set(path, object);

    const entries: Entry[] = [];
    for (const [path, object] of found) {
      if (!object) continue;
      this.listed.set(path, object);
      entries.push({ path, kind: kindOf(object.mode) });
    }
    return entries;
  }

  async read(paths: readonly string[]): Promise<Map<string, FileContent | Error>> {
    const idOf = (path: string): string => this.listed.get(path)?.id ?? '';
    const objects = await readObjects(
      this.git,
      paths.map(idOf).filter((id) => !this.fetched.has(id)),
    );
    return new Map(
      paths.map((path) => {
        const bytes = (this.fetched.get(idOf(path)) ?? objects.get(idOf(path)))?.bytes;
        const executable = this.listed.get(path)?.mode === modeOf(true);
        return [path, bytes ? { bytes, executable } : new Error('git lacks its content')];
      }),
    );
  }

  /** The commit's entries in these folders and in those around them. */
  private async committed(folders: readonly string[]): Promise<Map<string, Folder>> {
    const trees = new Map<string, Folder>();
    if (folders.length === 0) return trees;
    const below = [...new Set(folders.flatMap((folder) => [folder, ...ancestors(folder)].reverse()))].slice(1);
    const root = `${this.commit}^{tree}`;
    const names = [...below, ...this.expected].map((path) => this.overlay.get(path)?.id ?? `${this.commit}:${path}`);
    this.fetched = await readObjects(this.git, [root, ...names.filter(fitsLine)]);
    if (!this.fetched.has(root) && (await this.isUnborn())) return trees;
    trees.set('.', await this.folder(root, '.'));
    for (const path of below) {
      const object = trees.get(posix.dirname(path))?.get(posix.basename(path));
      if (object?.mode === FOLDER_MODE) trees.set(path, await this.folder(object.id, path));
    }
    return trees;
  }

  private async folder(name: string, path: string): Promise<Folder> {
    const tree = this.fetched.get(name) ?? (await readObjects(this.git, [name])).get(name);
    if (!tree) throw new UserError(`git lacks the folder ${path} of ${this.commit}. Run git fsck.`);
    return treeEntries(tree);
  }

  private async isUnborn(): Promise<boolean> {
    return this.commit === 'HEAD' && !(await ask(this.git, ['rev-parse', '--verify', '--quiet', 'HEAD']));
  }
}

function kindOf(mode: string): EntryKind {
  if (mode.startsWith('100')) return 'file';
  return mode === '120000' ? 'link' : 'other';
}
