import { flagged } from '../support/github/scripts';
import { runAction, succeed, withGitHub } from '../support/github/workflow';

const files = { 'a.sh': flagged() };

test.each([
  [{ contents: 'read', 'pull-requests': 'read' }, {}, 'contents: write'],
  [{ contents: 'read' }, { mode: 'commit', 'sign-commits': 'true' }, 'contents: write'],
  [{ contents: 'write' }, {}, 'pull-requests: write'],
])('with %j and %j it reports, and asks for %s', (permissions, inputs, needed) =>
  withGitHub(files, async (github) => {
    github.permissions = permissions;
    const run = await succeed(github, { inputs });
    expect(run.log).toContain(`Add "${needed}" under "permissions"`);
    expect(run.log).toMatch(/^::warning .*file=a\.sh,line=3::/m);
    expect(run.summary).toContain('coproc cat');
    expect(github.repository.branches()).toEqual(['main']);
  })(),
);

test.each([
  [{ mayCreatePullRequests: false }, 'Allow GitHub Actions to create and approve pull requests'],
  [{ permissions: { contents: 'write', 'pull-requests': 'read' } }, 'pull-requests: write'],
])('with %j it names the switch and links to the pushed branch', (settings, advice) =>
  withGitHub(files, async (github) => {
    Object.assign(github, settings);
    const run = await runAction(github);
    expect(run.status).toBe(1);
    expect(run.log).toContain(advice);
    expect(run.log).toContain(`/compare/main...${github.repository.branches()[1]}?expand=1`);
    expect(run.summary).toContain('coproc cat');
  })(),
);

test(
  'explains a refused push',
  withGitHub(files, async (github) => {
    const failure = (advice) => ({ status: 1, log: expect.stringContaining(advice) });
    github.repository.setTip('sh2ps', 'main');
    expect(await runAction(github)).toMatchObject(failure('clashes with another branch'));
    github.repository.setTip('sh2ps', undefined);
    for (const [refusal, advice] of [
      ['refusing to allow a GitHub App to create or update workflow `.github/workflows/a.yml`', 'may write workflows'],
      ['GH013: Commits must have verified signatures.', '"sign-commits"'],
      ['GH006: Protected branch update failed\n::error::from the server', 'A branch rule forbids it'],
    ]) {
      github.repository.refusePushes(refusal);
      expect(await runAction(github)).toMatchObject(failure(advice));
    }
  }),
);
