// Reads git's objects, many in one start of git.
import type { Git } from './git';

export interface GitObject {
  readonly mode: string;
  readonly id: string;
}

export interface Stored {
  readonly id: string;
  readonly bytes: Buffer;
}

export const FOLDER_MODE = '040000';

/** Whether a name can be one line of `git cat-file`'s input. */
export const fitsLine = (name: string): boolean => !/[\r\n]/.test(name);

/**
 * The objects by the name that was asked for, and by id. Those that git lacks are left out.
 * @param names ids, or names such as `HEAD:folder/file`.
 */
export async function readObjects(git: Git, names: readonly string[]): Promise<Map<string, Stored>> {
  const objects = new Map<string, Stored>();
  if (names.length === 0) return objects;
  const output = await git.run(['cat-file', '--batch'], { input: `${names.join('\n')}\n` });
  let at = 0;
  for (const name of names) {
    const start = output.indexOf('\n', at) + 1;
    const [, id, size] = /^([\da-f]+) \w+ (\d+)\n/.exec(output.toString('latin1', at, start)) ?? [];
    at = id ? start + Number(size) + 1 : start;
    if (!id) continue;
    const object = { id, bytes: output.subarray(start, at - 1) };
    objects.set(name, object).set(id, object);
  }
  return objects;
}

/** By name. Each entry is a mode, a space, the name, a NUL and an id as long as the tree's own, in binary. */
export function treeEntries({ id, bytes }: Stored): Map<string, GitObject> {
  const entries = new Map<string, GitObject>();
  for (let at = 0; at < bytes.length; ) {
    const space = bytes.indexOf(0x20, at);
    const end = bytes.indexOf(0, space);
    const mode = bytes.toString('latin1', at, space).padStart(6, '0');
    at = end + 1 + id.length / 2;
    entries.set(bytes.toString('utf8', space + 1, end), { mode, id: bytes.toString('hex', end + 1, at) });
  }
  return entries;
}
