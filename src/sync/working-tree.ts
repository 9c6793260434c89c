import fs from 'node:fs';
import path from 'node:path';
import type { Entry, EntryKind, FileContent, FileTree } from './tree';
import { messageOf } from './user-error';

/** The files on disk below a folder. Nothing is read through a link. */
export class WorkingTree implements FileTree {
  /** @param root a path without links in it. */
  constructor(readonly root: string) {}

  async list(folders: readonly string[]): Promise<Entry[]> {
    return folders.filter((folder) => this.isRealFolder(folder)).flatMap((folder) => this.entriesOf(folder));
  }

  async read(paths: readonly string[]): Promise<Map<string, FileContent | Error>> {
    return new Map(paths.map((file) => [file, this.readFile(file)]));
  }

  /** Every file and link below a folder, apart from git's own and installed packages. */
  walk(folder: string): string[] {
    return this.entriesOf(folder).flatMap((entry) => {
      if (entry.kind !== 'other') return [entry.path];
      const foreign = /^(\.git|node_modules)$/.test(path.basename(entry.path));
      return !foreign && this.isRealFolder(entry.path) ? this.walk(entry.path) : [];
    });
  }

  /** Whether the folder exists, with no link on the way to it. */
  isRealFolder(folder: string): boolean {
    if (folder === '.') return true;
    if (!this.isRealFolder(path.posix.dirname(folder))) return false;
    return fs.lstatSync(path.join(this.root, folder), { throwIfNoEntry: false })?.isDirectory() ?? false;
  }

  private entriesOf(folder: string): Entry[] {
    const found = fs.readdirSync(path.join(this.root, folder), { withFileTypes: true });
    return found.map((entry) => ({
      path: folder === '.' ? entry.name : `${folder}/${entry.name}`,
      kind: kindOf(entry),
    }));
  }

  private readFile(file: string): FileContent | Error {
    const native = path.join(this.root, file);
    try {
      return { bytes: fs.readFileSync(native), executable: (fs.statSync(native).mode & 0o100) !== 0 };
    } catch (error) {
      return new Error(messageOf(error));
    }
  }
}

function kindOf(entry: fs.Dirent): EntryKind {
  if (entry.isFile()) return 'file';
  return entry.isSymbolicLink() ? 'link' : 'other';
}
