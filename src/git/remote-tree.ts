// A tree of the scratch clone as the planner reads it. Files are downloaded in batches, when they are first read.
import { posix } from 'node:path';
import type { FileContent } from '../sync/tree';
import { ask, fields } from './git';
import { ObjectTree } from './object-tree';
import type { ScratchClone, TreeItem } from './scratch-clone';

export class RemoteTree extends ObjectTree {
  private constructor(
    private readonly clone: ScratchClone,
    private readonly id: string,
    /** Every file, link and submodule by its path. */
    readonly items: ReadonlyMap<string, TreeItem>,
    private readonly notDownloaded: Set<string>,
  ) {
    super(clone.git, id);
  }

  static async open(clone: ScratchClone, id: string): Promise<RemoteTree> {
    const items = fields(await clone.git.run(['ls-tree', '-r', '-z', id])).map((record) => {
      const [, mode = '', id = '', path = ''] = /^(\d+) \w+ (\w+)\t(.*)/s.exec(record) ?? [];
      return [path, { path, mode, id }] as const;
    });
    const missing = await clone.git.run(['rev-list', '--objects', '--quiet', '--missing=print', id]);
    return new RemoteTree(clone, id, new Map(items), new Set(missing.toString().match(/\w+/g)));
  }

  override async read(paths: readonly string[]): Promise<Map<string, FileContent | Error>> {
    await this.download(paths);
    return super.read(paths);
  }

  /** The contents of files that need not have been listed. Other paths are left out. */
  async contents(paths: readonly string[]): Promise<Map<string, Buffer>> {
    const files = paths.filter((path) => this.isFile(path));
    if (files.length > 0) await this.list([...new Set(files.map((path) => posix.dirname(path)))]);
    const contents = new Map<string, Buffer>();
    for (const [path, content] of await this.read(files)) {
      if (content instanceof Error) throw new Error(`${path} cannot be read: ${content.message}`);
      contents.set(path, content.bytes);
    }
    return contents;
  }

  /** Those of the paths that the tree's .gitignore files ignore. */
  async ignored(paths: readonly string[]): Promise<Set<string>> {
    const rules = [...this.items.keys()].filter((path) => posix.basename(path) === '.gitignore' && this.isFile(path));
    if (rules.length === 0 || paths.length === 0) return new Set();
    const { git } = this.clone;
    await this.download(rules);
    await git.run(['read-tree', this.id]);
    // There is no working tree. Git takes the rules from the index for files that are marked as left out of it.
    await git.run(['update-index', '--skip-worktree', '-z', '--stdin'], { input: rules.join('\0') });
    const input = paths.map((path) => `./${path}\0`).join('');
    const output = await ask(git, ['check-ignore', '-z', '--stdin'], { input });
    return new Set(fields(output ?? '').map((path) => path.slice('./'.length)));
  }

  private isFile(path: string): boolean {
    return this.items.get(path)?.mode.startsWith('100') === true;
  }

  private download(paths: readonly string[]): Promise<void> {
    const ids = paths.flatMap((path) => this.items.get(path)?.id ?? []);
    return this.clone.fetchBlobs(ids.filter((id) => this.notDownloaded.delete(id)));
  }
}
