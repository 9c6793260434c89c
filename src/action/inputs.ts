import { getBooleanInput, getInput } from '@actions/core';
import type { Identity } from '../git/scratch-clone';

const MODES = ['pull-request', 'commit', 'check'] as const;
export type Mode = (typeof MODES)[number];

/** The inputs of action.yml, which holds their meanings and defaults. */
export type Inputs = Readonly<ReturnType<typeof readInputs>>;

export function readInputs() {
  const committer = identity('committer');
  return {
    mode: mode(),
    token: required('token'),
    branch: branch('branch'),
    base: branch('base'),
    title: required('title'),
    body: getInput('body'),
    commitMessage: required('commit-message'),
    author: getInput('author') ? identity('author') : committer,
    committer,
    signCommits: getBooleanInput('sign-commits'),
    labels: list('labels'),
    assignees: list('assignees'),
    reviewers: list('reviewers'),
    // The API wants a team's slug, and people write `organisation/team`.
    teamReviewers: list('team-reviewers').map((team) => team.replace(/^.*\//, '')),
    draft: getBooleanInput('draft'),
    inlineComments: getBooleanInput('inline-comments'),
    sarifFile: getInput('sarif-file'),
  };
}

function required(name: string): string {
  return getInput(name, { required: true });
}

function mode(): Mode {
  const text = required('mode');
  const known = MODES.find((candidate) => candidate === text);
  if (!known) throw new Error(`The input "mode" is "${text}"; it must be one of ${MODES.join(', ')}.`);
  return known;
}

function branch(name: string): string | undefined {
  const text = getInput(name).replace(/^refs\/heads\//, '');
  // The rules of git-check-ref-format.
  if (/[\p{Cc} ~^:?*[\\]|\.\.|@\{|\/[/.]|^[-/.]|[/.]$|\.lock(\/|$)/u.test(text)) {
    throw new Error(`The input "${name}" is "${text}", which git does not allow as the name of a branch.`);
  }
  return text || undefined;
}

function identity(input: string): Identity {
  const text = required(input);
  const [, name, email] = /^([^<>]+?)\s*<([^<>]+)>$/.exec(text) ?? [];
  if (!name || !email) throw new Error(`The input "${input}" is "${text}"; it must look like "Name <address>".`);
  return { name, email };
}

function list(name: string): string[] {
  return getInput(name)
    .split(/[,\n]/)
    .map((item) => item.trim())
    .filter(Boolean);
}
