import { posix } from 'node:path';

/** `other` is a folder, a submodule or a device. */
export type EntryKind = 'file' | 'link' | 'other';

export interface Entry {
  /** From the root of the tree, with forward slashes. */
  readonly path: string;
  readonly kind: EntryKind;
}

export interface FileContent {
  readonly bytes: Buffer;
  readonly executable: boolean;
}

/** What the planner reads: the working tree, the index or a commit. Both calls take batches, as each may start git. */
export interface FileTree {
  /** The entries directly in these folders. The root is `.`, and a missing folder is empty. */
  list(folders: readonly string[]): Promise<Entry[]>;
  /** Files that `list` has returned, by path. One that cannot be read gives the reason. */
  read(paths: readonly string[]): Promise<Map<string, FileContent | Error>>;
}

/** The folders around a path, from its own up to `.`. */
export function ancestors(path: string): string[] {
  const folder = posix.dirname(path);
  return folder === path ? [] : [folder, ...ancestors(folder)];
}

/** The same for two paths that are one file on Windows or macOS. */
export const foldPath = (path: string): string => path.normalize().toLowerCase();
