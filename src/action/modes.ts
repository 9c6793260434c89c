// The three modes. Each makes one attempt, and tells its `Outcome` what it has done as it goes.
import type { PullRequest } from '../github/model';
import { urlPath } from '../report/markdown-text';
import { findFooting } from './bot-branch';
import { makeCommit, moveBranch } from './commit';
import { botBranch } from './event';
import { describe, explained } from './explain';
import * as log from './log';
import { type Proposal, propose, reportsOf } from './proposal';
import { close, findPullRequest, openOrUpdate, type Publication, review, wasDeclined } from './pull-request';
import { BranchMoved, type Run } from './run';
import { readEventCommit, readTips } from './source';

/** Filled in step by step, so that a run that fails half-way still reports what it found and did. */
export interface Outcome {
  proposal?: Proposal;
  /** The commit that this run pushed. */
  pushed?: string;
  pull?: PullRequest & { readonly branch: string };
  operation: 'created' | 'updated' | 'closed' | 'none';
}

export async function check(run: Run, outcome: Outcome): Promise<void> {
  const source = await readEventCommit(run);
  outcome.proposal = source && (await propose(run.clone, source));
}

export async function commitToBranch(run: Run, outcome: Outcome): Promise<void> {
  const source = (await readTips(run))?.source;
  outcome.proposal = source && (await propose(run.clone, source));
  if (!source || !outcome.proposal?.differences.length) return;
  const commit = await makeCommit(run, outcome.proposal, [source.commit.id]);
  await moveBranch(run, run.job.branch, source.commit.id, commit);
  outcome.pushed = commit;
}

export async function proposeInPullRequest(run: Run, outcome: Outcome): Promise<void> {
  const { clone, job } = run;
  const branch = botBranch(job.branch, run.inputs);
  const tips = await readTips(run, branch);
  if (!tips) return;
  const tip = tips.botTip;
  const pull = await explained('pull-requests', () => findPullRequest(run, branch));
  const open = pull?.state === 'open' ? pull : undefined;
  if (open && open.base !== job.branch) {
    throw new Error(
      `The branch ${branch} already has a pull request into ${open.base}, not ${job.branch}: ${open.url}. ` +
        'Give each base its own value of the input "branch", or close that pull request.',
    );
  }
  const footing = await findFooting(clone, tips.source, { name: branch, tip, pull });
  const proposal = await propose(clone, footing.source, footing.tree);
  outcome.proposal = proposal;

  if (proposal.differences.length === 0) {
    if (open) {
      await explained('pull-requests', () => close(run, open));
      outcome.pull = { ...open, branch };
      outcome.operation = 'closed';
    }
    if (tip && footing.disposable) await moveBranch(run, branch, tip, undefined);
    return;
  }
  if (wasDeclined(pull, proposal) && !job.requested) {
    log.info(`These changes were declined in ${pull?.url}. Start the workflow by hand to have them proposed again.`);
    return;
  }

  const commit = tip && (await footing.has(proposal)) ? tip : await makeCommit(run, proposal, footing.parents);
  if (commit !== tip) {
    await moveBranch(run, branch, tip, commit);
    outcome.pushed = commit;
  }
  const scripts = reportsOf(proposal, { commit, otherwise: job.branch });
  await publish(run, { branch, commit, proposal, scripts }, open, outcome);
  // A run that pushed meanwhile may have posted first, and this one would then have put older findings over its.
  const ref = `refs/heads/${branch}`;
  if ((await clone.remoteTips([ref])).get(ref) !== commit) throw new BranchMoved(branch);
}

async function publish(run: Run, publication: Publication, known: PullRequest | undefined, outcome: Outcome) {
  const { branch, commit } = publication;
  const { pull, wrote } = await explained('pull-requests', () => openOrUpdate(run, publication)).catch(
    (error: unknown) => {
      if (known) throw error;
      const compare = `${run.repositoryUrl}/compare/${urlPath(run.job.branch)}...${urlPath(branch)}?expand=1`;
      throw new Error(
        `${describe(error)} The changes are on the branch ${branch}; to open the pull request yourself: ${compare}`,
      );
    },
  );
  outcome.pull = { ...pull, headSha: commit, branch };
  if (pull.number !== known?.number) outcome.operation = 'created';
  const reviewed = await explained('pull-requests', () => review(run, pull, publication));
  if (outcome.operation === 'none' && (wrote || reviewed || outcome.pushed)) outcome.operation = 'updated';
}
