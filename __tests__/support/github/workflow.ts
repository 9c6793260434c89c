// Runs the built Action as a runner does: a child process that gets its inputs and its event from the environment.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import examples from '@octokit/webhooks-examples';
import { parse } from 'yaml';
import { BASIC, FULL_NAME, StandIn, TOKEN } from './stand-in';

const root = path.resolve(__dirname, '../../..');
export const manifest = parse(fs.readFileSync(path.join(root, 'action.yml'), 'utf8'));

/** A test with a GitHub of its own, whose main branch starts with the given files. */
export function withGitHub(files, body) {
  return async (...args) => {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'sh2ps-action-'));
    const github = Object.assign(await StandIn.start(path.join(folder, 'remote.git')), { folder });
    try {
      github.repository.commit('main', { 'README.md': 'Hello\n', ...files });
      return await body(github, ...args);
    } finally {
      github.stop();
      fs.rmSync(folder, { recursive: true, force: true });
    }
  };
}

export function example(name, matches = (_payload) => true) {
  const payload = structuredClone(examples.find((event) => event.name === name).examples.find(matches));
  payload.repository.default_branch = 'main';
  return payload;
}

export function push({ repository }, branch = 'main', fields = {}) {
  const [sha, before = '0'.repeat(40)] = repository.git(['rev-list', '--parents', '-1', branch, '--']).split(' ');
  const payload = example('push', ({ ref }) => ref.startsWith('refs/heads/'));
  const ref = `refs/heads/${branch}`;
  return { name: 'push', ref, sha, payload: { ...payload, ref, before, after: sha, created: false, ...fields } };
}

/** GITHUB_SHA is a trial merge on this event, so here it is a commit that does not exist. */
export function pullRequest({ repository }, branch, { name = 'pull_request', from = { full_name: FULL_NAME } } = {}) {
  const payload = example('pull_request', ({ action }) => action === 'synchronize');
  Object.assign(payload.pull_request.head, { ref: branch, sha: repository.tip(branch), repo: from });
  Object.assign(payload.pull_request.base, { ref: 'main', sha: repository.tip('main') });
  return { name, ref: 'refs/pull/2/merge', sha: 'f'.repeat(40), payload };
}

export function dispatch({ repository }) {
  const payload = example('workflow_dispatch');
  return { name: 'workflow_dispatch', ref: 'refs/heads/main', sha: repository.tip('main'), payload };
}

function inputVariables(inputs) {
  for (const name of Object.keys(inputs)) expect(manifest.inputs).toHaveProperty([name]);
  const values = { token: TOKEN, ...inputs };
  return Object.fromEntries(
    Object.entries(manifest.inputs).map(([name, input]) => [
      `INPUT_${name.toUpperCase()}`,
      values[name] ?? input.default ?? '',
    ]),
  );
}

/** Every run is also checked for invalid requests, a leaked token, stray workflow commands and files left behind. */
export async function runAction(github, { event = push(github), inputs = {}, env = {}, cwd, action = root } = {}) {
  const folder = fs.mkdtempSync(path.join(github.folder, 'run-'));
  const file = (name, content = '') => {
    fs.writeFileSync(path.join(folder, name), content);
    return path.join(folder, name);
  };
  const temp = fs.mkdtempSync(path.join(folder, 'temp-'));
  const firstCall = github.calls.length;
  const child = spawn(process.env.SH2PS_TEST_NODE ?? process.execPath, [path.join(action, manifest.runs.main)], {
    cwd: cwd ?? folder,
    env: {
      PATH: process.env.PATH,
      HOME: folder,
      RUNNER_TEMP: temp,
      GITHUB_WORKSPACE: cwd ?? folder,
      GITHUB_REPOSITORY: FULL_NAME,
      GITHUB_EVENT_NAME: event.name,
      GITHUB_EVENT_PATH: file('event.json', JSON.stringify(event.payload)),
      GITHUB_REF: event.ref,
      GITHUB_SHA: event.sha,
      GITHUB_OUTPUT: file('output'),
      GITHUB_STEP_SUMMARY: file('summary'),
      ...inputVariables(inputs),
      ...env,
      GITHUB_SERVER_URL: github.url,
      GITHUB_API_URL: github.apiUrl,
      GITHUB_GRAPHQL_URL: `${github.url}/api/graphql`,
    },
  });
  const [stdout, stderr, [status]] = await Promise.all([
    child.stdout.toArray(),
    child.stderr.toArray(),
    once(child, 'close'),
  ]);
  const log = Buffer.concat([...stdout, ...stderr])
    .toString()
    .replace(/^::add-mask::.*\n/gm, '');
  const read = (name) => fs.readFileSync(path.join(folder, name), 'utf8');
  const outputs = Object.fromEntries([...read('output').matchAll(/^(.+)<<.+\n(.*)$/gm)].map((match) => match.slice(1)));

  expect(github.violations).toEqual([]);
  for (const secret of [TOKEN, BASIC]) expect(log + read('summary') + read('output')).not.toContain(secret);
  expect(log.replace(/^::(error|warning|notice)\b.*$/gm, '')).not.toMatch(/^\s*::|##\[/m);
  expect(Object.keys(manifest.outputs)).toEqual(expect.arrayContaining(Object.keys(outputs)));
  expect(fs.readdirSync(temp)).toEqual([]);

  const writes = github.calls.slice(firstCall).filter(({ write }) => write);
  return { status, log, outputs, summary: read('summary'), writes: writes.map(({ name }) => name) };
}

/** A run that must succeed; its log is shown if it does not. */
export async function succeed(github, options) {
  const run = await runAction(github, options);
  if (run.status !== 0) throw new Error(`The Action exited with ${run.status}:\n${run.log}`);
  return run;
}
