// A clone of the Action's own, so that the depth, credentials, hooks and configuration of the job's checkout play no
// part. It has every commit, and only the trees and files that are asked for.
import { mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { authenticatedGit } from './authenticated';
import { ask, fields, type Git } from './git';
import type { GitObject } from './objects';

export interface Identity {
  readonly name: string;
  readonly email: string;
}

export interface TreeItem extends GitObject {
  readonly path: string;
}

export const ABSENT: GitObject = { mode: '000000', id: '0'.repeat(40) };

/** `id` is the object afterwards. Either side may be that of `ABSENT`. */
export interface Difference extends TreeItem {
  readonly formerId: string;
}

export interface Commit {
  readonly id: string;
  readonly tree: string;
  readonly parents: readonly string[];
  readonly message: string;
}

export interface NewCommit extends Omit<Commit, 'id'> {
  readonly author: Identity;
  readonly committer: Identity;
}

export class ScratchClone {
  private constructor(
    private readonly folder: string,
    readonly git: Git,
  ) {}

  static async create(parent: string, url: string, token: string): Promise<ScratchClone> {
    const folder = mkdtempSync(join(parent, 'sh2ps-'));
    const clone = new ScratchClone(folder, authenticatedGit(folder, url, token));
    await clone.git.run(['init', '--quiet']);
    return clone;
  }

  dispose(): void {
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
  }

  /** Where these refs point on the remote now, in one look. A ref that does not exist is left out. */
  async remoteTips(refs: readonly string[]): Promise<Map<string, string>> {
    if (refs.length === 0) return new Map();
    const lines = (await this.text(['ls-remote', '--heads', 'origin', ...refs])).split('\n');
    return new Map(lines.map((line) => line.split('\t')).flatMap(([id, ref]) => (id && ref ? [[ref, id]] : [])));
  }

  async fetch(commits: readonly string[]): Promise<void> {
    const input = [...new Set(commits)].map((id) => `${id}:refs/fetched/${id}\n`).join('');
    await this.git.run(['fetch', '--quiet', '--no-tags', '--filter=tree:0', '--stdin', 'origin'], { input });
  }

  /** Git would fetch each file when it is first read, with a request of its own. */
  async fetchBlobs(ids: readonly string[]): Promise<void> {
    if (ids.length === 0) return;
    const fetch = ['fetch', '--quiet', '--no-tags', '--no-write-fetch-head', '--filter=blob:none', '--stdin', 'origin'];
    await this.git.run(['-c', 'fetch.negotiationAlgorithm=noop', ...fetch], { input: `${ids.join('\n')}\n` });
  }

  /** Moves a branch, or deletes it, if it still is where it was seen. Returns false if someone else moved it. */
  async push(branch: string, seen: string | undefined, commit: string | undefined): Promise<boolean> {
    const ref = `refs/heads/${branch}`;
    try {
      await this.git.run([
        'push',
        '--no-verify',
        `--force-with-lease=${ref}:${seen ?? ''}`,
        'origin',
        `${commit ?? ''}:${ref}`,
      ]);
      return true;
    } catch (error) {
      // The remote's state tells more than the wording does: a push can also fail after it took effect.
      const tip = (await this.remoteTips([ref])).get(ref);
      if (tip === seen) throw error;
      return tip === commit;
    }
  }

  async commit(id: string): Promise<Commit> {
    const [commit] = await this.log(['--max-count=1', id]);
    if (!commit) throw new Error(`git has no commit ${id}.`);
    return commit;
  }

  /** The commits that `tip` has and `base` lacks. */
  commitsAhead(base: string, tip: string): Promise<Commit[]> {
    return this.log([`${base}..${tip}`]);
  }

  /** Undefined for unrelated histories. */
  mergeBase(a: string, b: string): Promise<string | undefined> {
    return ask(this.git, ['merge-base', a, b]);
  }

  /** The tree of a merge. At the conflicting paths it holds conflict markers. */
  async merge(ours: string, theirs: string): Promise<{ tree: string; conflicts: string[] }> {
    // With `--stdin` a conflict is part of the output, not a failure.
    const output = await this.git.run(['merge-tree', '--stdin', '--name-only', '--no-messages'], {
      input: `${ours} ${theirs}\n`,
    });
    const [, tree = '', ...conflicts] = fields(output).filter(Boolean);
    return { tree, conflicts };
  }

  async differences(from: string, to: string): Promise<Difference[]> {
    const output = await this.text(['diff-tree', '-r', '-z', '--no-renames', from, to]);
    return [...output.matchAll(/:\d+ (\d+) (\w+) (\w+) \w\0([^\0]+)\0/g)].map(
      ([, mode = '', formerId = '', id = '', path = '']) => ({ path, mode, id, formerId }),
    );
  }

  writeBlob(content: Buffer): Promise<string> {
    return this.text(['hash-object', '-w', '--stdin'], content);
  }

  async writeTree(base: string, items: readonly TreeItem[]): Promise<string> {
    if (items.length === 0) return base;
    const input = items.map(({ mode, id, path }) => `${mode} ${id}\t${path}\0`).join('');
    await this.git.run(['read-tree', base]);
    await this.git.run(['update-index', '-z', '--index-info'], { input });
    return this.text(['write-tree', '--missing-ok']);
  }

  async writeCommit({ tree, parents, message, author, committer }: NewCommit): Promise<string> {
    const env = {
      GIT_AUTHOR_NAME: author.name,
      GIT_AUTHOR_EMAIL: author.email,
      GIT_COMMITTER_NAME: committer.name,
      GIT_COMMITTER_EMAIL: committer.email,
    };
    const args = ['commit-tree', tree, ...parents.flatMap((id) => ['-p', id])];
    return (await this.git.run(args, { input: message, env })).toString().trim();
  }

  private async text(args: readonly string[], input?: Buffer): Promise<string> {
    return (await this.git.run(args, { input })).toString().trimEnd();
  }

  private async log(range: readonly string[]): Promise<Commit[]> {
    const output = await this.text(['rev-list', '--no-commit-header', '--format=%H %T %P%n%B%x00', ...range]);
    return [...output.matchAll(/(\w+) (\w+) (.*)\n([^\0]*)\0/g)].map(
      ([, id = '', tree = '', parents = '', message = '']) => ({
        id,
        tree,
        parents: parents.split(' ').filter(Boolean),
        message,
      }),
    );
  }
}
