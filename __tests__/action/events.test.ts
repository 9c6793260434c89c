import { flagged, PLAIN } from '../support/github/scripts';
import { dispatch, example, pullRequest, push, runAction, succeed, withGitHub } from '../support/github/workflow';

const proposed = (github, pull = github.pulls[0]) => github.repository.changes(pull.base.ref, pull.head.ref);

test(
  'ignores tags, deletions, merge queues, closed pull requests, other events and its own branches',
  withGitHub({ 'a.sh': PLAIN }, async (github) => {
    const sha = github.repository.tip('main');
    github.repository.commit('sh2ps/main-1234567', { 'b.sh': PLAIN });
    const events = [
      { name: 'push', ref: 'refs/tags/simple-tag', sha, payload: example('push', ({ created }) => created) },
      push(github, 'main', { deleted: true, after: '0'.repeat(40), head_commit: null }),
      { ...push(github), ref: 'refs/heads/gh-readonly-queue/main/pr-1' },
      { ...pullRequest(github, 'main'), payload: example('pull_request', ({ action }) => action === 'closed') },
      { name: 'issues', ref: 'refs/heads/main', sha, payload: example('issues') },
      push(github, 'sh2ps/main-1234567'),
      pullRequest(github, 'sh2ps/main-1234567'),
    ];
    for (const event of events) expect((await succeed(github, { event })).log).toContain('Nothing to do');
    expect((await succeed(github, { inputs: { branch: 'main' } })).log).toContain('Nothing to do');
    expect(github.calls).toEqual([]);
  }),
);

test.each(['workflow_dispatch', 'schedule'])('%s covers every script that the configuration selects', (name) =>
  withGitHub(
    { 'a.sh': PLAIN, 'b/b.sh': PLAIN, 'old/c.sh': PLAIN, 'sh2ps.config.json': '{"exclude":["old"]}' },
    async (github) => {
      const event =
        name === 'schedule' ? { ...dispatch(github), name, payload: { schedule: '0 3 * * 1' } } : dispatch(github);
      await succeed(github, { event });
      expect(proposed(github)).toEqual(['A a.ps1', 'A b/b.ps1']);
    },
  )(),
);

test(
  'a run that starts late covers the pushes whose runs were skipped',
  withGitHub({}, async (github) => {
    github.repository.commit('main', { 'skipped.sh': PLAIN });
    github.repository.commit('main', { 'pushed.sh': PLAIN });
    const event = push(github);
    github.repository.commit('main', { 'later.sh': PLAIN });
    await succeed(github, { event });
    expect(proposed(github)).toEqual(['A later.ps1', 'A pushed.ps1', 'A skipped.ps1']);
  }),
);

test(
  'a branch gets a pull request for its own scripts, the same from push and from pull_request',
  withGitHub({ 'main.sh': PLAIN }, async (github) => {
    const { repository } = github;
    const branch = 'feature/$(x);`y`<z>';
    repository.commit(branch, { 'first.sh': PLAIN });
    repository.commit(branch, { 'second.sh': PLAIN });
    repository.commit('main', { 'main.sh': flagged(), 'ahead.sh': PLAIN });
    await succeed(github, { event: pullRequest(github, branch) });
    expect(github.pulls[0].base.ref).toBe(branch);
    expect(github.pulls[0].head.ref).toMatch(/^sh2ps\/[\w-]+$/);
    expect(proposed(github)).toEqual(['A first.ps1', 'A second.ps1']);
    const event = push(github, branch, { created: true, before: '0'.repeat(40) });
    expect((await succeed(github, { event })).writes).toEqual([]);

    repository.setTip(branch, undefined);
    expect((await succeed(github, { event })).log).toContain('no longer exists');
  }),
);

test.each([
  ['a fork', { from: { full_name: 'someone/Hello-World' } }],
  ['a deleted fork', { from: null }],
  ['pull_request_target', { name: 'pull_request_target' }],
])('only reports on %s', (_, options) =>
  withGitHub({}, async (github) => {
    const head = github.repository.commit('topic', { 'a.sh': flagged() });
    const event = pullRequest(github, 'topic', options);
    github.repository.git(['update-ref', 'refs/pull/2/head', head]);
    github.repository.setTip('topic', undefined);
    const run = await succeed(github, { event, inputs: { mode: 'commit' } });
    expect(run.writes).toEqual([]);
    expect(run.log).toMatch(/^::warning .*file=a\.sh,line=3::/m);
    expect(run.log).toMatch(/^::warning .*a\.ps1 needs to be added/m);
    expect(run.summary).toContain('coproc cat');
  })(),
);

test(
  'merge_group only checks',
  withGitHub({}, async (github) => {
    const payload = example('merge_group');
    const base_sha = github.repository.tip('main');
    const sha = github.repository.commit('gh-readonly-queue/main/pr-1', { 'a.sh': PLAIN });
    Object.assign(payload.merge_group, { base_sha, head_sha: sha });
    const run = await runAction(github, {
      event: { name: 'merge_group', ref: payload.merge_group.head_ref, sha, payload },
    });
    expect(run).toMatchObject({ status: 1, writes: [], outputs: { 'changed-files': '["a.ps1"]' } });
  }),
);

test(
  'check fails until commit has put the siblings on the branch, and under strict while a construct is left',
  withGitHub({ 'a.sh': flagged() }, async (github) => {
    const { repository } = github;
    const stale = await runAction(github, { inputs: { mode: 'check' } });
    expect(stale).toMatchObject({ status: 1, writes: [] });
    expect(stale.log).toMatch(/^::error .*a\.ps1 needs to be added/m);

    let theirs;
    github.intercept = ({ name }) => {
      if (name === 'git/push') theirs ??= repository.commit('main', { 'b.sh': PLAIN });
    };
    const committed = await succeed(github, { inputs: { mode: 'commit' } });
    expect(committed.outputs['commit-sha']).toBe(repository.tip('main'));
    expect(repository.changes(theirs, 'main')).toEqual(['A a.ps1', 'A b.ps1']);
    expect((await succeed(github, { inputs: { mode: 'commit' } })).writes).toEqual([]);
    await succeed(github, { inputs: { mode: 'check' } });
    expect(github.calls.filter(({ name }) => !name.startsWith('git/'))).toEqual([]);

    repository.commit('main', { 'sh2ps.config.json': '{"strict":true}' });
    expect((await runAction(github, { inputs: { mode: 'check' } })).status).toBe(1);
  }),
);
