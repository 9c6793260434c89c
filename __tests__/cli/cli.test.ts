import fs from 'node:fs';
import { runPowerShell } from '../support/powershell';
import { CLI, folder, repository } from '../support/sandbox';

const MANUAL = 'echo a\n  coproc w { :; }\n';

test('a folder is translated outside a repository, with paths from the current folder', () => {
  const box = folder({ 'a.sh': 'echo a\n', 'sub/b.sh': MANUAL, 'node_modules/c.sh': '' });
  const run = box.in('sub').sh2ps('..', '--format', 'json');
  expect(run.status).toBe(0);
  expect(JSON.parse(run.stdout)).toEqual({
    files: [
      { source: '../a.sh', target: '../a.ps1', status: 'created', findings: [] },
      {
        source: 'b.sh',
        target: 'b.ps1',
        status: 'created',
        findings: [expect.objectContaining({ severity: 'manual', line: 2, column: 3 })],
      },
    ],
  });
  expect(fs.readdirSync(box.path('sub'))).toEqual(['b.ps1', 'b.sh']);
});

test('--check writes nothing and fails until the siblings are in step', () => {
  const box = folder({ 'a.sh': 'echo a\n' });
  expect(box.sh2ps('--check')).toMatchObject({ status: 1, stdout: expect.stringContaining('missing a.ps1') });
  expect(box.has('a.ps1')).toBe(false);
  box.sh2ps();
  expect(box.sh2ps('--check').status).toBe(0);
  expect(box.write({ 'a.sh': 'echo b\n' }).statuses('--check')).toEqual({ 'a.sh': 'stale' });
});

test('an error fails the run, and a manual finding only under --strict', () => {
  const box = folder({ 'a.sh': MANUAL, 'bad.sh': 'fi\n' });
  expect([['a.sh'], ['a.sh', '--strict'], ['bad.sh']].map((args) => box.sh2ps(...args).status)).toEqual([0, 1, 1]);
});

test('--stdout and - print the translation, with findings on standard error', () => {
  const box = folder({ 'script.sh': MANUAL });
  const named = box.sh2ps('--stdout', 'script.sh');
  expect(named.stderr).toContain('script.sh:2:3: manual');
  expect(box.has('script.ps1')).toBe(false);
  box.sh2ps();
  expect(named.stdout).toBe(box.read('script.ps1'));
  expect(box.run(process.execPath, [CLI, '-'], { input: MANUAL }).stdout).toBe(named.stdout);
});

test.each([
  [['--nope'], /Unknown option '--nope'/],
  [['--format', 'xml'], /must be text, json or sarif/],
  [['missing.sh'], /missing\.sh: no such file/],
  [['--stdout', '.'], /is a folder/],
  [['--staged', '--changed'], /cannot be combined/],
  [['--changed'], /needs a git repository/],
  [['--config', 'a.ps1'], /not valid JSON/],
  [['a.ps1'], /PowerShell already/],
  [['explain', 'nope'], /no finding "nope"/],
])('%j is bad usage', (args, message) => {
  expect(folder({ 'a.ps1': 'x' }).sh2ps(...args)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

test('explain prints a page', () => {
  expect(folder().sh2ps('explain', 'merge-conflict').stdout).toMatch(/^## merge-conflict.*--keep-edits/s);
});

test('--force and --keep-edits settle a conflict', () => {
  const box = folder({ 'a.sh': 'echo old\n' });
  box.sh2ps();
  expect(box.edit('a.ps1', "'old'", "'mine'").edit('a.sh', 'old', 'new').sh2ps().status).toBe(1);
  expect(box.sh2ps('--keep-edits').status).toBe(0);
  expect(box.read('a.ps1')).toContain("'mine'");
  box.edit('a.sh', 'new', 'newer').sh2ps('--force');
  expect(box.read('a.ps1')).toContain("'newer'");
});

test.each([{}, { indent: 'tab' }, { sharedRuntime: 'lib/all.ps1' }])('a merged fix runs, under %j', (config) => {
  const box = folder({ 'sub/a.sh': MANUAL, 'sh2ps.config.json': JSON.stringify(config) });
  box.sh2ps();
  box
    .edit('sub/a.ps1', /^Stop-Untranslated .*/m, "New-Directory 'made'")
    .edit('sub/a.sh', 'echo a', 'echo b')
    .sh2ps();
  expect(runPowerShell(['-File', 'sub/a.ps1'], { cwd: box.root })).toEqual({ status: 0, stdout: 'b\n', stderr: '' });
  expect(box.has('made')).toBe(true);
});

test('--config replaces the configuration', () => {
  const box = folder({
    'a.sh': '',
    'b.sh': '',
    'sh2ps.config.json': '{"exclude":["a.sh"]}',
    'ci.json': '{"exclude":["b.sh"]}',
  });
  expect(box.statuses('--config', 'ci.json')).toEqual({ 'a.sh': 'created' });
});

test('no link is followed, to read or to write', () => {
  const outside = folder({ 'secret.ps1': 'mine', 'x.sh': 'echo x\n' });
  const box = folder({ 'a.sh': 'echo a\n', 'sh2ps.config.json': '{"sharedRuntime":"out/runtime.ps1"}' });
  fs.symlinkSync(outside.path('secret.ps1'), box.path('a.ps1'));
  fs.symlinkSync(outside.path('x.sh'), box.path('b.sh'));
  fs.symlinkSync(outside.root, box.path('out'));
  expect(box.statuses('--force')).toEqual({ 'a.sh': 'error', 'b.sh': 'skipped', 'sh2ps.config.json': 'error' });
  expect([fs.readdirSync(outside.root), outside.read('secret.ps1')]).toEqual([['secret.ps1', 'x.sh'], 'mine']);
});

test('a sibling is replaced in one step, and is executable if its script is', () => {
  const box = folder({ 'a.sh': 'echo a\n' });
  fs.chmodSync(box.path('a.sh'), 0o755);
  box.sh2ps();
  const before = box.read('a.ps1');
  fs.linkSync(box.path('a.ps1'), box.path('old'));
  box.write({ 'a.sh': 'echo b\n' }).sh2ps();
  expect(box.read('old')).toBe(before);
  expect(fs.statSync(box.path('a.ps1')).mode & 0o100).toBe(fs.statSync(box.path('a.sh')).mode & 0o100);
});

describe('in a repository', () => {
  test('ignored scripts are left out', () => {
    expect(repository({ '.gitignore': 'out\n', 'out/a.sh': '', '[b].sh': '' }).statuses()).toEqual({
      '[b].sh': 'created',
    });
  });

  test('an ignored folder that is named is translated, and so is one with a .git that git rejects', () => {
    expect(repository({ '.gitignore': 'out/\n', 'out/a.sh': '' }).statuses('out')).toEqual({ 'out/a.sh': 'created' });
    expect(folder({ '.git': 'not a repository', 'a.sh': '' }).statuses()).toEqual({ 'a.sh': 'created' });
  });

  test('--changed takes what differs from HEAD, or from where the branch began', () => {
    const box = repository({ 'a.sh': '', 'b.sh': '', 'gone.sh': '' });
    expect(Object.keys(box.statuses('--changed'))).toHaveLength(3);
    box.commitAll();
    box.git('branch', 'topic');
    box.write({ 'a.sh': 'echo main\n' }).commitAll();
    box.git('switch', '--quiet', 'topic');
    box.write({ 'b.sh': 'echo topic\n' }).git('rm', '--quiet', 'gone.sh');
    box.commitAll();
    box.write({ 'sub/é.sh': '' });
    expect(box.statuses('--check', '--changed')).toEqual({ 'sub/é.sh': 'missing' });
    expect(box.in('sub').statuses('--check', '--changed', 'main')).toEqual({ 'é.sh': 'missing' });
    expect(box.statuses('--changed', 'main')).toEqual({
      'b.sh': 'updated',
      'gone.sh': 'removed',
      'sub/é.sh': 'created',
    });
    expect(box.sh2ps('--changed', 'nope')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('not a commit'),
    });
  });

  test('a fix is merged in a shallow clone', () => {
    const origin = repository({ 'a.sh': 'echo one\necho two\n' });
    origin.sh2ps();
    origin.edit('a.ps1', "'two'", "'zwei'").commitAll();
    origin.edit('a.sh', 'one', 'uno').commitAll();
    const clone = folder();
    clone.git('clone', '--quiet', '--depth=1', '--no-local', origin.root, '.');
    expect(clone.statuses()).toEqual({ 'a.sh': 'merged' });
    expect(clone.read('a.ps1')).toMatch(/'uno'.*'zwei'/s);
  });

  test('--pre-commit stages nothing, obeys the configuration and fails after a write', () => {
    const box = repository({ 'a.sh': '', 'vendor/b.sh': '' });
    const args = ['--pre-commit', 'a.sh', 'vendor/b.sh'];
    expect([box.sh2ps(...args).status, box.sh2ps(...args).status]).toEqual([1, 0]);
    expect([box.has('a.ps1'), box.has('vendor/b.ps1'), box.git('ls-files')]).toEqual([true, false, '']);
  });
});
