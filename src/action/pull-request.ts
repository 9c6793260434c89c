// Opens, updates and closes the Action's pull request, and keeps its review current.
import type { PullRequest } from '../github/model';
import { persist } from '../github/persist';
import { renderChanges, renderFindings, type ScriptReport } from '../report/markdown';
import { code, shorten } from '../report/markdown-text';
import { describe } from './explain';
import * as log from './log';
import { digest, mark, markerKey } from './markers';
import type { Proposal } from './proposal';
import { commentsFor, Reviewer } from './review';
import type { Run } from './run';

/** GitHub refuses a text of more than 65,536 characters. */
const TEXT_LIMIT = 60_000;
const LONGEST_PREFACE = 10_000;

export interface Publication {
  readonly branch: string;
  readonly commit: string;
  readonly proposal: Proposal;
  readonly scripts: readonly ScriptReport[];
}

export function findPullRequest({ github }: Run, branch: string): Promise<PullRequest | undefined> {
  return persist(() => github.latestPullRequest(branch), log.info);
}

/** Whether a person closed a pull request with these very changes. One that the Action closed has no key. */
export function wasDeclined(pull: PullRequest | undefined, proposal: Proposal): boolean {
  return pull?.state === 'closed' && markerKey('pull-request', pull.body) === digest(proposal.differences);
}

/** Makes sure that the branch has an open pull request with a current description. */
export function openOrUpdate(run: Run, publication: Publication): Promise<{ pull: PullRequest; wrote: boolean }> {
  const { github, inputs, job } = run;
  const body = description(run, publication);
  return persist(async () => {
    const pull = await github.latestPullRequest(publication.branch);
    if (pull?.state !== 'open') {
      const fields = { head: publication.branch, base: job.branch, title: inputs.title, draft: inputs.draft, body };
      return { pull: await github.createPullRequest(fields), wrote: true };
    }
    if (pull.body !== body) await github.updatePullRequest(pull.number, { body });
    return { pull, wrote: pull.body !== body };
  }, log.info);
}

export function close({ github, job }: Run, pull: PullRequest): Promise<void> {
  const body = mark('pull-request', `Closed by sh2ps: the PowerShell scripts on ${code(job.branch)} need no change.`);
  return persist(() => github.updatePullRequest(pull.number, { body, state: 'closed' }), log.info);
}

/** Returns whether anything was written. */
export async function review(run: Run, pull: PullRequest, { commit, scripts }: Publication): Promise<boolean> {
  const reviewer = new Reviewer(run.github, pull, await persist(() => run.github.userLogin(), log.info));
  // The review comes last, so without one the run that opened the pull request may not have got this far.
  if (!(await persist(() => reviewer.summary(), log.info))) await decorate(run, pull);
  const body = renderFindings(scripts, { repositoryUrl: run.repositoryUrl, limit: TEXT_LIMIT });
  const wanted = { commit, body, comments: commentsFor(run.inputs.inlineComments ? scripts : []) };
  const wrote = await persist(() => reviewer.publish(wanted), log.info);
  // Another run may have posted the same in the meantime.
  if (wrote) await persist(() => reviewer.tidy(wanted), log.info);
  return wrote;
}

function description({ inputs, job, repositoryUrl }: Run, { proposal, scripts }: Publication): string {
  const preface = shorten(inputs.body, LONGEST_PREFACE);
  const parts = [
    ...(preface ? [preface] : []),
    `sh2ps translated the scripts on ${code(job.branch)} to PowerShell. Its review below lists what needs a manual fix.`,
    renderChanges(scripts, { repositoryUrl, limit: TEXT_LIMIT - preface.length }),
    'Commits that you push to this branch are kept. This description is rewritten when the scripts change.',
  ];
  return mark('pull-request', parts.join('\n\n'), digest(proposal.differences));
}

/** Done once, so that a label or a reviewer that someone removes stays removed. A failure only warns. */
async function decorate({ github, inputs }: Run, { number }: PullRequest): Promise<void> {
  const steps: [string, string[], (names: string[]) => Promise<void>][] = [
    ['labels', inputs.labels, (names) => github.addLabels(number, names)],
    ['assignees', inputs.assignees, (names) => github.addAssignees(number, names)],
    ['reviewers', inputs.reviewers, (names) => github.requestReviewers(number, names)],
    ['team-reviewers', inputs.teamReviewers, (names) => github.requestTeamReviewers(number, names)],
  ];
  for (const [input, names, apply] of steps) {
    if (names.length === 0) continue;
    await persist(() => apply(names), log.info).catch((error: unknown) => {
      log.warn(`The input "${input}" could not be applied. ${describe(error)}`);
    });
  }
}
