// Reads the branch that has the scripts, and decides which of its paths are this run's concern.
import { posix } from 'node:path';
import { GitError } from '../git/git';
import type { Commit, ScratchClone } from '../git/scratch-clone';
import { CONFIG_FILE } from '../sync/config';
import * as log from './log';
import type { Run } from './run';

export interface Source {
  readonly commit: Commit;
  /** The paths to plan; undefined for all. It never depends on one push, so a run that was skipped loses nothing. */
  readonly scope: readonly string[] | undefined;
  /** What the push or the pull request changed, where that is known. */
  readonly changed: ReadonlySet<string> | undefined;
}

/** The commit of the event, for a run that only reports on it. */
export async function readEventCommit(run: Run): Promise<Source | undefined> {
  const { commit } = run.job;
  if (!commit) return (await readTips(run))?.source;
  const tips = await run.clone.remoteTips(upstreamRef(run));
  return readSource(run, commit, tips);
}

/**
 * The branch as it is now, for a run that writes: one that starts late then cannot undo the work of a newer one.
 * Undefined if the branch is gone.
 */
export async function readTips(run: Run, botBranch?: string) {
  const ref = `refs/heads/${run.job.branch}`;
  const botRef = `refs/heads/${botBranch}`;
  const tips = await run.clone.remoteTips([ref, ...upstreamRef(run), ...(botBranch ? [botRef] : [])]);
  const tip = tips.get(ref);
  if (tip) return { source: await readSource(run, tip, tips), botTip: tips.get(botRef) };
  if (run.job.branch === run.inputs.base)
    throw new Error(`The input "base" is "${run.job.branch}", and there is no such branch.`);
  return undefined;
}

function upstreamRef({ job }: Run): string[] {
  return job.upstream?.startsWith('refs/') ? [job.upstream] : [];
}

async function readSource(run: Run, id: string, tips: ReadonlyMap<string, string>): Promise<Source> {
  const { clone, job } = run;
  const upstream = job.upstream?.startsWith('refs/') ? tips.get(job.upstream) : job.upstream;
  await clone.fetch([id, ...tips.values(), ...(upstream ? [upstream] : [])]);
  const own = upstream ? await changedOnBranch(clone, upstream, id) : undefined;
  const changed = job.before ? await changedSince(clone, job.before, id) : own;
  const reconfigured = own?.some((path) => posix.basename(path) === CONFIG_FILE);
  return {
    commit: await clone.commit(id),
    scope: reconfigured ? undefined : own,
    changed: changed && new Set(changed),
  };
}

/** The paths that `tip` changed since it forked from `base`; undefined if it never did. */
export async function changedOnBranch(clone: ScratchClone, base: string, tip: string): Promise<string[] | undefined> {
  const fork = await clone.mergeBase(base, tip);
  return fork === undefined ? undefined : (await clone.differences(fork, tip)).map(({ path }) => path);
}

/** A force push can leave the former commit out of reach. */
async function changedSince(clone: ScratchClone, before: string, tip: string): Promise<string[] | undefined> {
  try {
    return (await clone.differences(before, tip)).map(({ path }) => path);
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    log.info(`The commit before the push, ${before}, is gone, so the report covers every script.`);
    return undefined;
  }
}
