import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { flagged, PLAIN } from '../support/github/scripts';
import { BASIC, BOT, TOKEN } from '../support/github/stand-in';
import { manifest, runAction, succeed, withGitHub } from '../support/github/workflow';

const root = path.resolve(__dirname, '../..');

test(
  'applies the inputs, and only warns of a reviewer that GitHub refuses',
  withGitHub({}, async (github) => {
    github.repository.commit('develop', { 'a.sh': PLAIN });
    const inputs = {
      base: 'develop',
      branch: 'bots/powershell',
      title: 'Windows scripts',
      body: 'See **the guide**.',
      'commit-message': 'chore: translate',
      author: 'Author <author@example.com>',
      committer: 'Committer <committer@example.com>',
      labels: 'windows, good first issue\nbot',
      assignees: 'Codertocat',
      reviewers: BOT.login,
      'team-reviewers': 'org/windows',
      draft: 'true',
    };
    const run = await succeed(github, { inputs });
    expect(github.pulls[0]).toMatchObject({
      base: { ref: 'develop' },
      head: { ref: 'bots/powershell' },
      title: 'Windows scripts',
      body: expect.stringContaining('See **the guide**.'),
      labels: ['windows', 'good first issue', 'bot'],
      assignees: ['Codertocat'],
      team_reviewers: ['windows'],
      draft: true,
    });
    expect(run.log).toMatch(/^::warning::The input "reviewers" could not be applied/m);
    expect(github.repository.git(['log', '-1', '--format=%s, %an %ae, %cn %ce', 'bots/powershell'])).toBe(
      'chore: translate, Author author@example.com, Committer committer@example.com',
    );
    expect((await succeed(github, { inputs })).writes).toEqual([]);

    const clash = await runAction(github, { inputs: { branch: 'bots/powershell' } });
    expect(clash).toMatchObject({ status: 1, writes: [], log: expect.stringContaining('pull request into develop') });
  }),
);

test(
  'has GitHub sign its commits',
  withGitHub({ 'a.sh': PLAIN, 'b.sh': PLAIN }, async (github) => {
    const { repository } = github;
    const inputs = { 'sign-commits': 'true' };
    await succeed(github, { inputs });
    const branch = github.pulls[0].head.ref;
    expect(github.signed).toContain(repository.tip(branch));
    expect((await succeed(github, { inputs })).writes).toEqual([]);

    github.merge(github.pulls[0]);
    repository.commit('main', { 'a.sh': flagged(), 'b.sh': null });
    await succeed(github, { inputs });
    expect(github.signed).toContain(repository.tip(branch));
    expect(repository.changes('main', branch)).toEqual(['M a.ps1', 'D b.ps1']);
  }),
);

test(
  'writes its findings as SARIF, also when the check fails',
  withGitHub({ 'a.sh': flagged() }, async (github) => {
    await runAction(github, { cwd: github.folder, inputs: { mode: 'check', 'sarif-file': 'out/sh2ps.sarif' } });
    const { results } = JSON.parse(fs.readFileSync(path.join(github.folder, 'out/sh2ps.sarif'), 'utf8')).runs[0];
    expect(results.map(({ locations }) => locations[0].physicalLocation)).toMatchObject(
      [1, 3].map((startLine) => ({ artifactLocation: { uri: 'a.sh' }, region: { startLine } })),
    );
  }),
);

test(
  'names the cause of bad input',
  withGitHub({ 'a.sh': PLAIN, 'sh2ps.config.json': '{"strict":true,}' }, async (github) => {
    const cases = [
      [{ mode: 'pr' }, 'must be one of pull-request, commit, check'],
      [{ author: 'nobody' }, 'Name <address>'],
      [{ branch: 'a b' }, 'name of a branch'],
      [{ base: 'missing' }, 'no such branch'],
      [{ draft: 'maybe' }, 'draft'],
      [{ token: '' }, 'token'],
      [{ token: 'expired' }, 'does not let the token read the repository'],
      [{}, 'sh2ps.config.json is not valid JSON'],
    ];
    for (const [inputs, cause] of cases) {
      expect(await runAction(github, { inputs })).toMatchObject({
        status: 1,
        writes: [],
        log: expect.stringContaining(cause),
      });
    }
  }),
);

test(
  'runs without node_modules beside a shallow checkout, whatever git finds there, and gives git no token as an argument',
  withGitHub({ 'a.sh': PLAIN }, async (github) => {
    const at = (...parts) => path.join(github.folder, ...parts);
    for (const file of ['action.yml', 'package.json', manifest.runs.main])
      fs.cpSync(path.join(root, file), at('action', file));
    github.repository.commit('main', { 'b.sh': PLAIN });
    github.repository.git(['clone', '--depth=1', `file://${github.repository.folder}`, at('checkout')]);
    const header = `[http "${github.url}/"]\nextraheader = AUTHORIZATION: basic c3RvcmVk\n`;
    fs.appendFileSync(at('checkout/.git/config'), header);
    fs.writeFileSync(at('global'), `${header}[commit]\ngpgsign = true\n[core]\nhooksPath = ${at('bin')}\n`);
    const git = execFileSync('sh', ['-c', 'command -v git']).toString().trim();
    fs.mkdirSync(at('bin'));
    fs.writeFileSync(at('bin/pre-push'), '#!/bin/sh\nexit 1\n', { mode: 0o755 });
    const spy = `#!/bin/sh\n{ echo "$@"; cat .git/config; } >> '${at('seen')}' 2>&1\nexec '${git}' "$@"\n`;
    fs.writeFileSync(at('bin/git'), spy, { mode: 0o755 });
    const snapshot = () =>
      fs
        .readdirSync(at('checkout'), { recursive: true })
        .map((file) => [file, fs.statSync(at('checkout', file)).mtimeMs]);
    const before = snapshot();

    const env = {
      GIT_CONFIG_GLOBAL: at('global'),
      EDITOR: 'vi',
      GITHUB_STEP_SUMMARY: '',
      PATH: `${at('bin')}:${process.env.PATH}`,
    };
    await succeed(github, { action: at('action'), cwd: at('checkout'), env });
    expect(github.repository.changes('main', github.pulls[0].head.ref)).toEqual(['A a.ps1', 'A b.ps1']);
    expect(snapshot()).toEqual(before);
    const seen = fs.readFileSync(at('seen'), 'utf8');
    expect(seen).toContain('push');
    for (const secret of [TOKEN, BASIC]) expect(seen).not.toContain(secret);
  }),
);

test('the manual describes every input and output', () => {
  const manual = fs.readFileSync(path.join(root, 'docs/action.md'), 'utf8');
  for (const name of Object.keys({ ...manifest.inputs, ...manifest.outputs })) expect(manual).toContain(`\`${name}\``);
});
