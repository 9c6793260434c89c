// A tree in memory, for tests of the planner that need neither a disk nor git.
import { posix } from 'node:path';
import { plan } from '../../src/sync/plan';

export class MemoryTree {
  readonly files = new Map<string, Buffer>();

  constructor(files = {}) {
    this.write(files);
  }

  async list(folders) {
    const paths = [...this.files.keys()].filter((path) => folders.includes(posix.dirname(path)));
    return paths.map((path) => ({ path, kind: 'file' as const }));
  }

  async read(paths) {
    return new Map(paths.map((path) => [path, { bytes: this.files.get(path), executable: false }]));
  }

  write(files) {
    for (const [path, content] of Object.entries<string>(files)) this.files.set(path, Buffer.from(content));
    return this;
  }

  text(path) {
    return this.files.get(path)?.toString();
  }

  edit(path, from, to) {
    expect(this.text(path)).toMatch(from);
    return this.write({ [path]: this.text(path).replace(from, to) });
  }

  move(from, to) {
    this.files.set(to, this.files.get(from));
    this.files.delete(from);
    return this;
  }

  /** Plans everything, applies it and returns the results. */
  async sync(request = {}) {
    const results = await plan(this, { paths: [...this.files.keys()], ...request });
    for (const { write, remove } of results) {
      if (write) this.files.set(write.path, write.bytes);
      if (remove) this.files.delete(remove);
    }
    return results;
  }

  async statuses(request = {}) {
    return Object.fromEntries((await this.sync(request)).map((result) => [result.source, result.status]));
  }
}

export async function synced(files) {
  const tree = new MemoryTree(files);
  await tree.sync();
  return tree;
}

export const codes = (result) => result.findings.map((finding) => finding.code);
