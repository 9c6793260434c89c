// Decides from the event what a run works on, and whether it may write.
import type { context } from '@actions/github';
import type { Inputs } from './inputs';
import { digest } from './markers';

const BRANCH_PREFIX = 'sh2ps/';
const MERGE_QUEUE_PREFIX = 'gh-readonly-queue/';

type Context = Pick<typeof context, 'eventName' | 'payload' | 'ref' | 'sha' | 'repo'>;

interface Side {
  readonly ref: string;
  readonly sha: string;
  /** Null when a fork has been deleted. */
  readonly repo: { readonly full_name: string } | null;
}

/** The members of the payloads that are read. */
interface Payload {
  readonly before?: string;
  readonly deleted?: boolean;
  readonly repository?: { readonly default_branch?: string };
  readonly pull_request?: { readonly state: string; readonly head: Side; readonly base: Side };
  readonly merge_group?: { readonly head_sha: string; readonly head_ref: string; readonly base_sha: string };
}

export interface Job {
  /** The branch that has the scripts. */
  readonly branch: string;
  /** The commit of the event, where there is one on that branch. */
  readonly commit?: string;
  /** The ref or commit that the branch forked from. Only what changed since is its concern; without one, everything. */
  readonly upstream?: string;
  /** Where the branch stood before a push. */
  readonly before?: string;
  /** Why nothing may be written, whatever the mode. */
  readonly readOnly?: string;
  /** Whether a person started the run by hand. */
  readonly requested?: boolean;
}

export interface Skip {
  readonly skip: string;
}

/** One flat segment, since a branch `a/b` would block `a/b/c`; the hash keeps `a/b` and `a-b` apart. */
export function botBranch(base: string, inputs: Inputs): string {
  return inputs.branch ?? `${BRANCH_PREFIX}${base.replace(/[^\w-]+/g, '-').slice(0, 60)}-${digest(base).slice(0, 7)}`;
}

export function readEvent(event: Context, inputs: Inputs): Job | Skip {
  const job = jobOf(event, event.payload as Payload);
  if ('skip' in job) return job;
  const own = job.branch.startsWith(BRANCH_PREFIX) || job.branch === inputs.branch;
  if (own && !job.readOnly) return { skip: `${job.branch} is a branch of sh2ps itself` };
  const redirected = inputs.base !== undefined && inputs.base !== job.branch && !job.readOnly;
  return redirected ? { branch: inputs.base, requested: job.requested } : job;
}

function jobOf(event: Context, payload: Payload): Job | Skip {
  if (event.eventName === 'pull_request' || event.eventName === 'pull_request_target') {
    return pullRequestJob(event, payload);
  }
  if (event.eventName === 'merge_group' && payload.merge_group) {
    const { head_ref, head_sha, base_sha } = payload.merge_group;
    return { branch: head_ref, commit: head_sha, upstream: base_sha, readOnly: 'a merge queue is only checked' };
  }
  if (!['push', 'workflow_dispatch', 'schedule'].includes(event.eventName)) {
    return { skip: `sh2ps does not act on the event ${event.eventName}` };
  }
  if (payload.deleted) return { skip: 'the push deleted a branch or a tag' };
  if (!event.ref.startsWith('refs/heads/')) return { skip: `${event.ref} is not a branch` };
  const branch = event.ref.slice('refs/heads/'.length);
  if (branch.startsWith(MERGE_QUEUE_PREFIX)) return { skip: `${branch} belongs to a merge queue` };
  if (event.eventName !== 'push') {
    return { branch, commit: event.sha, requested: event.eventName === 'workflow_dispatch' };
  }
  const main = payload.repository?.default_branch ?? branch;
  return {
    branch,
    commit: event.sha,
    upstream: branch === main ? undefined : `refs/heads/${main}`,
    before: /^0*$/.test(payload.before ?? '') ? undefined : payload.before,
  };
}

/** GITHUB_SHA is a trial merge here, or the base, so the commit comes from the payload. */
function pullRequestJob(event: Context, { pull_request: pull }: Payload): Job | Skip {
  if (!pull) throw new Error(`The payload of the ${event.eventName} event has no pull request.`);
  if (pull.state !== 'open') return { skip: 'the pull request is closed' };
  const job = { branch: pull.head.ref, commit: pull.head.sha, upstream: `refs/heads/${pull.base.ref}` };
  if (event.eventName === 'pull_request_target') return { ...job, readOnly: 'pull_request_target only reports' };
  const isFork = pull.head.repo?.full_name !== `${event.repo.owner}/${event.repo.repo}`;
  return isFork ? { ...job, readOnly: 'the pull request comes from a fork' } : job;
}
