// Reports a run where no permission is needed: the log, annotations, the job summary and the step's outputs.
import { appendFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { setOutput } from '@actions/core';
import type { Finding } from '../compiler/findings/finding';
import { bySeverity, countFindings, renderChanges, renderFindings, type ScriptReport } from '../report/markdown';
import { count, shorten } from '../report/markdown-text';
import { toReport } from '../report/report';
import { sarifReport } from '../report/sarif';
import { hasFailed } from '../sync/result';
import { describe } from './explain';
import * as log from './log';
import type { Outcome } from './modes';
import { type Proposal, reportsOf } from './proposal';
import type { Run } from './run';

/** GitHub shows ten annotations of each level for a step. Two are kept for the run's own messages. */
const MOST_ANNOTATIONS = 8;
/** For each half of the summary. GitHub drops the whole of one that is over 1 MiB. */
const SUMMARY_LIMIT = 450_000;
const LEVELS = { error: 'error', manual: 'warning', note: 'notice' } as const;

/** @param staleLevel how to flag the siblings that are out of date, in a run that leaves them so. */
export function report(proposal: Proposal, { repositoryUrl, inputs }: Run, staleLevel?: log.Level): void {
  const { commit, changed } = proposal.source;
  const links = { commit: commit.id, otherwise: commit.id };
  const scripts = reportsOf(proposal, links, (result) => hasFailed(result) || (changed?.has(result.source) ?? true));
  const annotate = annotator();
  const findings = scripts.flatMap(({ source, findings }) => findings.map((finding) => ({ source, finding })));
  for (const { source, finding } of findings.sort((a, b) => bySeverity(a.finding, b.finding))) {
    annotate(LEVELS[finding.severity], source, `${finding.message} ${finding.fix}`, finding);
  }
  for (const { source, target, change } of scripts.filter(({ change }) => change)) {
    if (staleLevel) annotate(staleLevel, source, `${target} needs to be ${change}. Run sh2ps and commit the result.`);
    else log.info(`${target}: ${change}`);
  }
  writeSummary(scripts, repositoryUrl);
  if (inputs.sarifFile) writeSarif(inputs.sarifFile, proposal, staleLevel !== undefined);
  setOutput('changed-files', JSON.stringify(proposal.differences.map(({ path }) => path)));
  setOutput('manual-count', countFindings(scripts, 'manual'));
}

export function setOutputs({ operation, pull, pushed }: Outcome): void {
  setOutput('pull-request-operation', operation);
  if (pushed) setOutput('commit-sha', pushed);
  if (!pull) return;
  log.info(`Pull request (${operation === 'none' ? 'unchanged' : operation}): ${pull.url}`);
  setOutput('pull-request-number', pull.number);
  setOutput('pull-request-url', pull.url);
  setOutput('pull-request-head-sha', pull.headSha);
  setOutput('pull-request-branch', pull.branch);
}

/** Why the job should fail for what it found, if it should. */
export function verdict({ results, differences }: Proposal, mustBeCurrent: boolean): string | undefined {
  const failed = results.filter((result) => hasFailed(result));
  const reasons = [
    ...(failed.length ? [`${count(failed.length, 'script')} could not be translated in full.`] : []),
    ...(mustBeCurrent && differences.length ? [`${count(differences.length, 'PowerShell file')} out of date.`] : []),
  ];
  return reasons.join(' ') || undefined;
}

/** Everything is logged with its place, and the first few of each level are annotations as well. */
function annotator() {
  const used = { error: 0, warning: 0, notice: 0 };
  return (level: log.Level, file: string, text: string, finding?: Finding): void => {
    const message = shorten(text, 2000);
    const place = finding ? `${file}:${finding.line}:${finding.column}: ${finding.code}` : file;
    log.info(`${place}: ${message}`);
    if (used[level]++ >= MOST_ANNOTATIONS) return;
    log.annotate(level, message, {
      title: `sh2ps: ${finding?.code ?? 'out of date'}`,
      file,
      startLine: finding?.line ?? 1,
    });
  };
}

function writeSarif(file: string, { results }: Proposal, leftStale: boolean): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, sarifReport(results.map((result) => toReport(result, leftStale))));
}

function writeSummary(scripts: readonly ScriptReport[], repositoryUrl: string): void {
  const file = process.env.GITHUB_STEP_SUMMARY;
  if (!file) return;
  const page = { repositoryUrl, limit: SUMMARY_LIMIT };
  try {
    appendFileSync(file, `${renderFindings(scripts, page)}\n\n### Files\n\n${renderChanges(scripts, page)}\n`);
  } catch (error) {
    log.warn(`The job summary could not be written. ${describe(error)}`);
  }
}
