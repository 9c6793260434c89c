// Real `git commit` through real husky.
import fs from 'node:fs';
import { hookedRepository } from '../support/sandbox';

const SCRIPT = 'echo one\necho two\necho three\necho four\necho five\n';
const commit = (box, ...args) => box.git('commit', '--quiet', '--message', 'Change', ...args);
const isClean = (box) => expect(box.git('status', '--porcelain')).toBe('');

function started() {
  const box = hookedRepository({ 'a.sh': SCRIPT });
  box.commitAll();
  return box;
}

test('the first commit gains siblings, whatever the names', () => {
  const stems = [
    'a',
    '[a]',
    'sub dir/é ü',
    '-x',
    "it's $(x)",
    ...(process.platform === 'win32' ? [] : [':y', 'new\nline']),
  ];
  const box = hookedRepository({ ...Object.fromEntries(stems.map((stem) => [`${stem}.sh`, SCRIPT])), 'UP.SH': SCRIPT });
  box.commitAll();
  expect(
    box
      .tracked()
      .filter((name) => name.endsWith('.ps1'))
      .sort(),
  ).toEqual([...stems, 'UP'].map((stem) => `${stem}.ps1`).sort());
  isClean(box);
});

test('with no script staged, sh2ps does not start', () => {
  const box = started().write({ 'node_modules/.bin/sh2ps': '#!/bin/sh\nexit 1\n', 'notes.txt': '' });
  expect(box.commitAll()).toBe('');
  expect(() => box.edit('a.sh', 'one', '1').commitAll()).toThrow();
});

test('partial staging translates what is staged', () => {
  const box = started().edit('a.sh', 'one', 'staged');
  box.git('add', 'a.sh');
  commit(box.edit('a.sh', 'five', 'unstaged'));
  expect(box.committed('a.ps1')).toMatch(/'staged'.*'five'/s);
  expect(box.git('status', '--porcelain')).toBe(' M a.sh\n');
});

test.each([[['--all']], [['a.sh']], [['--include', 'a.sh']], [['--all', '--amend']]])('commit %j', (args) => {
  const box = started().edit('a.sh', 'one', 'uno');
  commit(box, ...args);
  expect(box.committed('a.ps1')).toContain("'uno'");
  isClean(box);
});

test('commit PATH leaves other staged scripts for the next commit', () => {
  const box = started().write({ 'b.sh': SCRIPT }).edit('a.sh', 'one', 'uno');
  box.git('add', 'b.sh');
  commit(box, 'a.sh');
  expect(box.git('status', '--porcelain')).toBe('A  b.sh\n');
});

test('a syntax error stops the commit, and the next attempt is complete', () => {
  const box = started().edit('a.sh', 'one', 'uno').write({ 'b.sh': 'fi\n' });
  box.git('add', 'b.sh');
  expect(() => commit(box, '--all')).toThrow('b.sh:1');
  commit(box.write({ 'b.sh': '' }), '--all');
  expect(box.committed('a.ps1')).toContain("'uno'");
  isClean(box);
});

test('a sibling that the CLI wrote and nobody staged is committed', () => {
  const box = started().write({ 'b.sh': SCRIPT });
  box.sh2ps();
  box.git('add', 'b.sh');
  commit(box);
  isClean(box);
});

test('renames take fixes along, and deletions the sibling', () => {
  const box = started().edit('a.ps1', "'five'", "'fixed'").write({ 'b.sh': 'echo b\n' });
  box.commitAll();
  box.git('mv', 'a.sh', 'c.sh');
  box.git('rm', '--quiet', 'b.sh');
  commit(box);
  expect(box.tracked()).toEqual(['c.ps1', 'c.sh']);
  expect(box.committed('c.ps1')).toContain("'fixed'");
  isClean(box);
});

test('a rename keeps its fixes when the first attempt to commit it fails', () => {
  const box = started().edit('a.ps1', "'five'", "'fixed'");
  box.commitAll();
  box.git('mv', 'a.sh', 'c.sh');
  box.write({ 'bad.sh': 'fi\n' }).git('add', 'bad.sh');
  expect(() => commit(box, '--all')).toThrow('bad.sh');
  commit(box.write({ 'bad.sh': '' }), '--all');
  expect(box.committed('c.ps1')).toContain("'fixed'");
  isClean(box);
});

describe('unstaged work in a sibling', () => {
  test('stays unstaged, on top of the new translation', () => {
    const box = started().edit('a.ps1', "'five'", "'mine'").edit('a.sh', 'one', 'uno');
    commit(box, 'a.sh');
    expect(box.committed('a.ps1')).toMatch(/'uno'.*'five'/s);
    expect(box.read('a.ps1')).toMatch(/'uno'.*'mine'/s);
  });

  test('is left as it is when it conflicts, or when the script is deleted', () => {
    const box = started().edit('a.ps1', "'one'", "'mine'").edit('a.sh', 'one', 'uno');
    const mine = box.read('a.ps1');
    expect(box.run('git', ['commit', '--message', 'Change', 'a.sh']).stderr).toContain('unstaged-edits');
    expect(box.committed('a.ps1')).toContain("'uno'");
    box.git('rm', '--quiet', 'a.sh');
    commit(box);
    expect([box.tracked(), box.read('a.ps1')]).toEqual([[], mine]);
  });

  test('is not staged or touched when it is hand-written', () => {
    const box = hookedRepository({ 'build.sh': SCRIPT, 'Build.ps1': 'mine' });
    box.git('add', 'build.sh');
    expect(box.run('git', ['commit', '--message', 'Change']).stderr).toMatch(/changed without Build\.ps1/i);
    expect([box.tracked(), box.read('Build.ps1')]).toEqual([['build.sh'], 'mine']);
  });
});

test('two branches change one script: the header conflict resolves itself and the fix stays', () => {
  const box = started();
  box.git('branch', 'topic');
  box.edit('a.sh', 'one', 'uno').commitAll();
  box.git('switch', '--quiet', 'topic');
  box.edit('a.sh', 'five', 'cinco').edit('a.ps1', "'three'", "'fixed'").commitAll();
  expect(box.run('git', ['merge', 'main']).stdout).toContain('CONFLICT (content): Merge conflict in a.ps1');
  box.commitAll();
  expect(box.committed('a.ps1')).toMatch(/'uno'.*'fixed'.*'cinco'/s);
  expect(box.committed('a.ps1')).not.toContain('<<<<<<<');
  expect(box.sh2ps('--check').status).toBe(0);
});

test('a linked worktree uses its own index', () => {
  const main = started();
  main.git('worktree', 'add', '--quiet', 'node_modules/linked');
  const linked = main.in('node_modules/linked').install();
  linked.sh2ps('init');
  commit(linked.edit('a.sh', 'one', 'uno'), 'a.sh');
  linked.write({ '.husky/pre-commit': 'cd node_modules && .bin/sh2ps --staged\n' });
  commit(linked.edit('a.sh', 'two', 'dos'), '--all');
  expect(linked.committed('a.ps1')).toMatch(/'uno'.*'dos'/s);
  isClean(linked);
  isClean(main);
});

test('autocrlf with safecrlf keeps LF in the commit and CRLF on disk', () => {
  const box = hookedRepository({ 'a.sh': SCRIPT.replaceAll('\n', '\r\n') });
  box.git('config', 'core.autocrlf', 'true');
  box.git('config', 'core.safecrlf', 'true');
  box.commitAll();
  fs.rmSync(box.path('a.ps1'));
  box.git('checkout', 'a.ps1');
  commit(box.edit('a.sh', 'one', 'uno'), '--all');
  expect(box.committed('a.ps1')).toMatch(/^[^\r]*'uno'[^\r]*$/);
  expect(box.read('a.ps1')).not.toMatch(/[^\r]\n/);
  expect(box.sh2ps('--check').status).toBe(0);
  isClean(box);
});

test('links are skipped, an ignored sibling is reported, and the executable bit is copied', () => {
  const box = hookedRepository({ 'a.sh': SCRIPT, 'b.sh': SCRIPT, '.gitignore': 'b.ps1\n' });
  fs.symlinkSync('a.sh', box.path('link.sh'));
  box.git('add', '--chmod=+x', 'a.sh');
  box.git('add', 'b.sh', 'link.sh');
  expect(box.run('git', ['commit', '--message', 'Change']).stderr).toContain('b.ps1 is ignored');
  expect(box.tracked()).toEqual(['a.ps1', 'a.sh', 'b.sh', 'link.sh']);
  expect(box.git('ls-tree', 'HEAD', 'a.ps1')).toMatch(/^100755/);
});

test('the code cache is reused, and a damaged one is replaced', () => {
  const box = started();
  const cache = () => fs.statSync(box.path('.git/sh2ps-code-cache'));
  const { ino } = cache();
  commit(box.edit('a.sh', 'one', 'uno'), '--all');
  expect(cache().ino).toBe(ino);
  fs.truncateSync(box.path('.git/sh2ps-code-cache'), 1000);
  commit(box.edit('a.sh', 'two', 'dos'), '--all');
  expect(box.committed('a.ps1')).toContain("'dos'");
  expect(cache().size).toBeGreaterThan(1000);
});

test('the staged configuration applies, and --check stages nothing', () => {
  const box = started().write({ 'sub/sh2ps.config.json': '{"exclude":["b.sh"]}', 'sub/b.sh': '', 'sub/c.sh': '' });
  box.git('add', '--all');
  expect(box.statuses('--staged', '--check')).toEqual({ 'sub/c.sh': 'missing' });
  expect(box.git('ls-files', '*.ps1')).toBe('a.ps1\n');
});
