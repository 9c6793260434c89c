// The entry point of the GitHub Action.
import { tmpdir } from 'node:os';
import { setSecret } from '@actions/core';
import { context } from '@actions/github';
import { basicCredentials } from '../git/authenticated';
import { ScratchClone } from '../git/scratch-clone';
import { GitHub } from '../github/client';
import { readEvent } from './event';
import { describe, MissingPermission } from './explain';
import { readInputs } from './inputs';
import * as log from './log';
import { check, commitToBranch, type Outcome, proposeInPullRequest } from './modes';
import { report, setOutputs, verdict } from './report';
import { BranchMoved, type Run } from './run';

const ATTEMPTS = 5;

async function main(outcome: Outcome): Promise<void> {
  const inputs = readInputs();
  setSecret(inputs.token);
  setSecret(basicCredentials(inputs.token));
  const job = readEvent(context, inputs);
  if ('skip' in job) return log.info(`Nothing to do: ${job.skip}.`);

  const repositoryUrl = `${context.serverUrl}/${context.repo.owner}/${context.repo.repo}`;
  const clone = await ScratchClone.create(process.env.RUNNER_TEMP || tmpdir(), `${repositoryUrl}.git`, inputs.token);
  try {
    await perform({ inputs, job, clone, repositoryUrl, github: new GitHub(inputs.token, context.repo) }, outcome);
  } finally {
    clone.dispose();
  }
}

async function perform(run: Run, outcome: Outcome): Promise<void> {
  const { inputs, job } = run;
  const mustBeCurrent = inputs.mode === 'check' || context.eventName === 'merge_group';
  if (job.readOnly && !mustBeCurrent) log.info(`Nothing is written: ${job.readOnly}.`);
  let wrote = false;
  try {
    wrote = !mustBeCurrent && !job.readOnly && (await write(run, outcome));
    if (!wrote && !outcome.proposal) await check(run, outcome);
  } finally {
    const staleLevel = mustBeCurrent ? 'error' : 'warning';
    if (outcome.proposal) report(outcome.proposal, run, wrote || outcome.pushed ? undefined : staleLevel);
  }
  if (!outcome.proposal) return log.info(`Nothing to do: the branch ${job.branch} no longer exists.`);
  const failure = verdict(outcome.proposal, mustBeCurrent);
  if (failure) log.fail(failure);
}

/** Returns false if the token may not write, which leaves the run to report only. */
async function write(run: Run, outcome: Outcome): Promise<boolean> {
  const mode = run.inputs.mode === 'commit' ? commitToBranch : proposeInPullRequest;
  for (let attempt = 1; ; attempt++) {
    try {
      await mode(run, outcome);
      return true;
    } catch (error) {
      if (error instanceof MissingPermission && !outcome.pushed) {
        log.warn(`sh2ps can only report. ${error.message}`);
        return false;
      }
      if (!(error instanceof BranchMoved) || attempt === ATTEMPTS) throw error;
      log.info(`${error.message} Starting again.`);
    }
  }
}

const outcome: Outcome = { operation: 'none' };
main(outcome)
  .catch((error: unknown) => log.fail(describe(error)))
  .finally(() => setOutputs(outcome));
