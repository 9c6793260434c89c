import { FIX, fixByHand, flagged, openPulls, PLAIN } from '../support/github/scripts';
import { dispatch, push, runAction, succeed, withGitHub } from '../support/github/workflow';

test(
  'opens a pull request with a review, leaves it alone, updates it and closes it',
  withGitHub({ 'tools/build.sh': flagged() }, async (github) => {
    const { repository } = github;
    const opened = await succeed(github);
    const [pull] = github.pulls;
    const branch = pull.head.ref;
    expect(branch).toMatch(/^sh2ps\/main-[0-9a-f]{7}$/);
    expect(opened.outputs).toEqual({
      'pull-request-operation': 'created',
      'pull-request-number': '1',
      'pull-request-url': pull.html_url,
      'pull-request-branch': branch,
      'pull-request-head-sha': repository.tip(branch),
      'commit-sha': repository.tip(branch),
      'changed-files': '["tools/build.ps1"]',
      'manual-count': '1',
    });
    expect(repository.changes('main', branch)).toEqual(['A tools/build.ps1']);
    expect(github.reviews[0].body).toContain(`/blob/${repository.tip(branch)}/tools/build.sh#L3)`);
    expect(github.comments).toHaveLength(1);
    expect(repository.read(branch, 'tools/build.ps1').split('\n')[github.comments[0].line - 1]).toContain(
      'Stop-Untranslated',
    );

    expect(await succeed(github)).toMatchObject({ writes: [], outputs: { 'pull-request-operation': 'none' } });
    repository.commit('main', { 'README.md': 'Unrelated\n' });
    expect((await succeed(github)).writes).toEqual([]);

    repository.commit('main', {
      'tools/build.sh': flagged().replace('echo start', 'echo first\necho start'),
      'new.sh': PLAIN,
    });
    const updated = await succeed(github);
    expect(updated.writes).toEqual(['git/push', 'pulls/update', 'pulls/update-review']);
    expect(updated.outputs['pull-request-operation']).toBe('updated');
    expect(repository.git(['rev-parse', `${branch}^@`])).toBe(repository.tip('main'));
    expect(pull.body).toContain('new.ps1');
    expect(github.reviews[0].body).toContain('build.sh#L4)');

    repository.commit('main', { 'tools/build.sh': null, 'new.sh': null });
    expect((await succeed(github)).outputs['pull-request-operation']).toBe('closed');
    expect(pull.state).toBe('closed');
    expect(repository.branches()).toEqual(['main']);

    repository.commit('main', { 'new.sh': PLAIN });
    expect((await succeed(github)).outputs['pull-request-number']).toBe('2');
  }),
);

test.each([{ squash: false }, { squash: true }])('a manual fix outlives the next change of the script (%j)', (merge) =>
  withGitHub({}, async (github) => {
    const { repository } = github;
    repository.commit('main', { 'build.sh': flagged() });
    await succeed(github);
    const branch = github.pulls[0].head.ref;
    expect(github.reviews[0].body).toContain('coproc cat');

    fixByHand(github, branch, github.comments[0]);
    expect((await succeed(github, { event: push(github, branch) })).writes).toEqual([]);
    github.merge(github.pulls[0], merge);
    await succeed(github);
    expect(openPulls(github)).toEqual([]);

    repository.commit('main', { 'build.sh': flagged('finished') });
    const run = await succeed(github);
    expect(run.outputs).toMatchObject({ 'pull-request-number': '2', 'manual-count': '0' });
    const sibling = repository.read(branch, 'build.ps1');
    expect(sibling).toContain(FIX);
    expect(sibling).toContain('finished');
    expect(github.reviews[1].body).not.toContain('coproc');
    expect(github.comments.filter(({ pull }) => pull === 2)).toEqual([]);
  })(),
);

describe("people's commits on the branch", () => {
  test(
    'are kept when the script changes again',
    withGitHub({ 'build.sh': flagged() }, async (github) => {
      const { repository } = github;
      await succeed(github);
      const branch = github.pulls[0].head.ref;
      fixByHand(github, branch, github.comments[0]);
      const theirs = repository.commit(branch, { 'NOTES.md': 'Checked on Windows\n' });
      expect((await succeed(github)).writes).toEqual([
        'pulls/update',
        'pulls/delete-review-comment',
        'pulls/update-review',
      ]);

      for (const word of ['finished', 'over']) {
        repository.commit('main', { 'build.sh': flagged(word) });
        await succeed(github);
        expect(repository.git(['merge-base', theirs, branch])).toBe(theirs);
        expect(repository.changes('main', branch)).toEqual(['A NOTES.md', 'A build.ps1']);
        expect(repository.read(branch, 'build.ps1')).toMatch(new RegExp(`${FIX}.*${word}`, 's'));
      }
      expect((await succeed(github)).writes).toEqual([]);
    }),
  );

  test(
    "include an amendment of the Action's own",
    withGitHub({ 'build.sh': flagged() }, async (github) => {
      const { repository } = github;
      await succeed(github);
      const branch = github.pulls[0].head.ref;
      const message = repository.git(['log', '-1', '--format=%B', branch]);
      const fixed = fixByHand(github, branch, github.comments[0]);
      repository.setTip(branch, repository.commitTree(`${fixed}^{tree}`, ['main'], message));
      repository.commit('main', { 'other.sh': PLAIN });
      await succeed(github);
      expect(repository.read(branch, 'build.ps1')).toContain(FIX);
    }),
  );

  test(
    'stop the run when they conflict with the base, unlike a conflict in a file as it was generated',
    withGitHub({ 'a.sh': PLAIN }, async (github) => {
      const { repository } = github;
      await succeed(github);
      const branch = github.pulls[0].head.ref;
      repository.commit(branch, { 'README.md': 'Theirs\n' });
      repository.commit('main', { 'a.ps1': 'Write-Host mine\n' });
      await succeed(github);
      expect(repository.changes('main', branch)).toEqual(['M README.md']);

      repository.commit('main', { 'README.md': 'Ours\n' });
      const run = await runAction(github);
      expect(run).toMatchObject({ status: 1, writes: [] });
      expect(run.log).toContain('they conflict with its base in README.md');
    }),
  );

  test(
    'stop the run when the base was force-pushed, while a branch without them is rebuilt',
    withGitHub({}, async (github) => {
      const { repository } = github;
      const root = repository.tip('main');
      repository.commit('main', { 'a.sh': PLAIN, dropped: 'x' });
      await succeed(github);
      const branch = github.pulls[0].head.ref;
      repository.commit('main', { 'a.sh': PLAIN }, root);
      await succeed(github, { event: push(github, 'main', { forced: true, before: 'a'.repeat(40) }) });
      expect(repository.changes('main', branch)).toEqual(['A a.ps1']);

      repository.commit(branch, { 'NOTES.md': 'Mine\n' });
      repository.commit('main', { 'b.sh': PLAIN }, root);
      const run = await runAction(github);
      expect(run).toMatchObject({ status: 1, writes: [] });
      expect(run.log).toContain('force-pushed');
    }),
  );

  test(
    'are kept when they arrive during a run',
    withGitHub({ 'a.sh': PLAIN }, async (github) => {
      const { repository } = github;
      await succeed(github);
      const branch = github.pulls[0].head.ref;
      repository.commit('main', { 'b.sh': PLAIN });
      let theirs;
      github.intercept = ({ name }) => {
        if (name === 'git/push') theirs ??= repository.commit(branch, { 'NOTES.md': 'Mine\n' });
      };
      await succeed(github);
      expect(repository.changes('main', branch)).toEqual(['A NOTES.md', 'A a.ps1', 'A b.ps1']);
      expect(repository.git(['merge-base', theirs, branch])).toBe(theirs);
    }),
  );
});

test(
  'two runs at once end in one pull request, one summary and one comment',
  withGitHub({ 'a.sh': flagged() }, async (github) => {
    // Each of these calls is held until the other run makes it too.
    const gates = new Map(['git/push', 'pulls/create', 'pulls/create-review'].map((name) => [name, undefined]));
    github.intercept = ({ name }) => {
      if (!gates.has(name)) return undefined;
      if (!gates.get(name)) return new Promise((release) => gates.set(name, release));
      return gates.get(name)();
    };
    await Promise.all(['First', 'Second'].map((message) => succeed(github, { inputs: { 'commit-message': message } })));
    expect(github.pulls).toHaveLength(1);
    expect(github.reviews.filter(({ body }) => body.includes('coproc'))).toHaveLength(1);
    expect(github.comments).toHaveLength(1);
  }),
);

test(
  'a pull request that a person closed comes back only with other changes, or on request',
  withGitHub({ 'a.sh': PLAIN }, async (github) => {
    await succeed(github);
    github.repository.setTip(github.pulls[0].head.ref, undefined);
    expect((await succeed(github)).writes).toEqual([]);
    await succeed(github, { event: dispatch(github) });
    github.pulls[1].state = 'closed';
    github.repository.commit('main', { 'b.sh': PLAIN });
    await succeed(github);
    expect(github.pulls.map(({ state }) => state)).toEqual(['closed', 'closed', 'open']);
  }),
);

test(
  'follows renames and deletions, and leaves hand-written, ignored and linked files alone',
  withGitHub({ 'old.sh': flagged(), 'gone.sh': PLAIN, 'build.sh': 'make\n', 'Build.ps1': 'make\n' }, async (github) => {
    const { repository } = github;
    await succeed(github);
    const branch = github.pulls[0].head.ref;
    fixByHand(github, branch, github.comments[0]);
    github.merge(github.pulls[0]);
    repository.commit('main', {
      'old.sh': null,
      'new.sh': flagged(),
      'gone.sh': null,
      'build.sh': 'make all\n',
      'link.sh': { linkTo: '/etc/hostname' },
      'local/.gitignore': '*.ps1\n',
      'local/a.sh': 'true\n',
    });
    const run = await succeed(github);
    expect(repository.changes('main', branch)).toEqual(['D gone.ps1', 'A new.ps1', 'D old.ps1']);
    expect(repository.read(branch, 'new.ps1')).toContain(FIX);
    expect(run.summary).toContain('The script changed without Build.ps1');
    expect(run.summary).toContain('ignored-sibling');
  }),
);

test(
  'a script that does not parse fails the job and holds up no other',
  withGitHub({ 'bad.sh': 'if then\n', 'good.sh': PLAIN }, async (github) => {
    const run = await runAction(github);
    expect(run.status).toBe(1);
    expect(run.log).toMatch(/^::error .*file=bad\.sh/m);
    expect(github.repository.changes('main', github.pulls[0].head.ref)).toEqual(['A good.ps1']);
    expect(github.reviews[0].body).toContain('syntax-error');
  }),
);
