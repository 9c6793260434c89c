// Decides what the Action's branch is built on. Its own commit is replaced; a person's is always kept.
import { RemoteTree } from '../git/remote-tree';
import { ABSENT, type Commit, type ScratchClone } from '../git/scratch-clone';
import type { PullRequest } from '../github/model';
import { decodeSibling, isEdited, parseGenerated } from '../sync/sibling';
import { digest, readStamp } from './markers';
import type { Proposal } from './proposal';
import { changedOnBranch, type Source } from './source';

export interface Footing {
  /** The source, with the paths that are already on the branch added to its scope. */
  readonly source: Source;
  /** The tree to plan on. */
  readonly tree: string;
  readonly parents: readonly string[];
  /** Whether the branch holds nothing that would be lost with it. */
  readonly disposable: boolean;
  /** Whether the branch already proposes the same, so that a push would only start checks and notify people. */
  readonly has: (proposal: Proposal) => Promise<boolean>;
}

export interface BotBranch {
  readonly name: string;
  readonly tip: string | undefined;
  readonly pull: PullRequest | undefined;
}

export async function findFooting(clone: ScratchClone, source: Source, branch: BotBranch): Promise<Footing> {
  const { name, tip, pull } = branch;
  const base = source.commit;
  const fresh: Footing = { source, tree: base.tree, parents: [base.id], disposable: true, has: async () => false };
  // After a squash or a rebase, only the pull request knows that the commits were merged.
  if (!tip || (pull?.state === 'merged' && pull.headSha === tip)) return fresh;

  const head = await clone.commit(tip);
  const ahead = await clone.commitsAhead(base.id, tip);
  if (ahead.length === 0) return { ...fresh, disposable: isOwn(head) };
  if (isOwn(head) && ahead.length > 1) return fresh;

  const scope = source.scope && [...source.scope, ...((await changedOnBranch(clone, base.id, tip)) ?? [])];
  const widened = { ...source, scope };
  if (isOwn(head)) {
    const has = async ({ differences }: Proposal) =>
      digest(await clone.differences(`${tip}^`, tip)) === digest(differences);
    return { ...fresh, source: widened, has };
  }

  const sources = new Set(ahead.map(({ message }) => readStamp(message)?.source));
  if (ahead.some(({ id }) => sources.has(id))) {
    throw keptError(
      name,
      'its base was force-pushed, so merging would bring back the commits that were dropped',
      'Rebase it',
    );
  }
  const tree = await mergedTree(clone, base, head, name);
  const upToDate = ahead.some(({ parents }) => parents.includes(base.id));
  const parents = upToDate ? [tip] : [tip, base.id];
  const has = async (proposal: Proposal) => tree.clean && proposal.tree === tree.id;
  return { source: widened, tree: tree.id, parents, disposable: false, has };
}

/** A commit of the Action, directly on its source and not amended since. */
function isOwn({ message, tree, parents }: Commit): boolean {
  const stamp = readStamp(message);
  return stamp?.tree === tree && stamp.source === parents.join();
}

/** A conflict in a sibling that nobody edited on the branch needs no one: the base's version is planned on. */
async function mergedTree(clone: ScratchClone, base: Commit, head: Commit, name: string) {
  const { tree, conflicts } = await clone.merge(head.id, base.id);
  if (conflicts.length === 0) return { id: tree, clean: true };
  const onBranch = await (await RemoteTree.open(clone, head.tree)).contents(
    conflicts.filter((path) => /\.ps1$/i.test(path)),
  );
  const contested = conflicts.filter((path) => !isAsGenerated(onBranch.get(path)));
  if (contested.length > 0)
    throw keptError(name, `they conflict with its base in ${contested.join(', ')}`, 'Resolve the conflict');
  const inBase = await RemoteTree.open(clone, base.tree);
  const items = conflicts.map((path) => inBase.items.get(path) ?? { path, ...ABSENT });
  return { id: await clone.writeTree(tree, items), clean: false };
}

function isAsGenerated(bytes: Buffer | undefined): boolean {
  const generated = bytes && parseGenerated(decodeSibling(bytes).lines);
  return generated !== undefined && !isEdited(generated);
}

function keptError(branch: string, obstacle: string, remedy: string): Error {
  return new Error(
    `The branch ${branch} was left as it is: people have committed to it, and ${obstacle}. ` +
      `${remedy}, or delete the branch to discard their commits; then run the workflow again.`,
  );
}
