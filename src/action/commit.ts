// Makes a commit of a proposal and puts it on a branch.
import { RemoteTree } from '../git/remote-tree';
import { ABSENT } from '../git/scratch-clone';
import type { TreeEntry } from '../github/model';
import { persist } from '../github/persist';
import { explained, explainPush } from './explain';
import * as log from './log';
import { stamp } from './markers';
import type { Proposal } from './proposal';
import { BranchMoved, type Run } from './run';

export async function makeCommit(run: Run, proposal: Proposal, parents: readonly string[]): Promise<string> {
  const { commitMessage, signCommits, author, committer } = run.inputs;
  const { tree } = proposal;
  const message = stamp(commitMessage, { source: proposal.source.commit.id, tree });
  if (!signCommits) return run.clone.writeCommit({ tree, parents, message, author, committer });
  const commit = await explained('contents', () => makeSignedCommit(run, proposal, parents, message));
  // The API cannot move a branch on the condition that nobody else has. Git can, once it has the commit.
  await run.clone.fetch([commit]);
  return commit;
}

async function makeSignedCommit(
  { clone, github }: Run,
  proposal: Proposal,
  parents: readonly string[],
  message: string,
) {
  const { differences, source } = proposal;
  const files = await (await RemoteTree.open(clone, proposal.tree)).contents(differences.map(({ path }) => path));
  for (const bytes of files.values()) await persist(() => github.createBlob(bytes), log.info);
  const entries = differences.map(
    ({ path, mode, id }): TreeEntry =>
      id === ABSENT.id ? { path, mode: '100644', sha: null } : { path, mode: mode as TreeEntry['mode'], sha: id },
  );
  const tree = await persist(() => github.createTree(source.commit.tree, entries), log.info);
  if (tree !== proposal.tree) throw new Error(`GitHub built the tree ${tree} where ${proposal.tree} was meant.`);
  return persist(() => github.createCommit(message, tree, [...parents]), log.info);
}

/** Moves a branch from where it was seen, or deletes it. */
export async function moveBranch(run: Run, branch: string, seen: string | undefined, commit: string | undefined) {
  const moved = await run.clone.push(branch, seen, commit).catch((error: unknown) => {
    throw explainPush(error, branch);
  });
  if (!moved) throw new BranchMoved(branch);
  log.info(commit ? `Pushed ${commit} to ${branch}.` : `Deleted the branch ${branch}.`);
}
