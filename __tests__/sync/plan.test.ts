import { codes, MemoryTree, synced } from '../support/memory-tree';

const SCRIPT = 'echo one\necho two\necho three\necho four\n';
const edited = async () => (await synced({ 'a.sh': SCRIPT })).edit('a.ps1', 'four', 'vier');

test('scripts are chosen by extension, outside vendored folders', async () => {
  const names = ['a.sh', 'B.SH', 'bin/c.sh', 'build/d e.sh', '.ci/é.sh'];
  const others = ['vendor/x.sh', 'a/node_modules/x.sh', '.husky/_/husky.sh', 'x.bash', 'notes.txt', 'configure'];
  const tree = new MemoryTree(Object.fromEntries([...names, ...others].map((name) => [name, 'echo\n'])));
  expect(Object.keys(await tree.statuses()).sort()).toEqual(names.sort());
  const named = await tree.sync({ paths: [], named: ['vendor/x.sh', 'x.bash', 'configure'] });
  expect(named.map((result) => result.target)).toEqual(['configure.ps1', 'vendor/x.ps1', 'x.ps1']);
});

test('a bad script keeps its sibling and stops no other', async () => {
  const tree = await synced({ 'a.sh': SCRIPT, 'b.sh': SCRIPT });
  const before = tree.text('a.ps1');
  expect(await tree.write({ 'a.sh': 'if then\n', 'b.sh': 'echo\n' }).statuses()).toEqual({
    'a.sh': 'error',
    'b.sh': 'updated',
  });
  expect(tree.text('a.ps1')).toBe(before);
});

test('two scripts with one sibling clash', async () => {
  const results = await new MemoryTree({ 'a.sh': 'echo\n', 'A.sh': 'echo\n' }).sync();
  expect(results.map(codes)).toEqual([['sibling-clash'], ['sibling-clash']]);
});

describe('a hand-written sibling', () => {
  const files = { 'build.sh': SCRIPT, 'Build.ps1': 'mine' };

  test('is never touched, whatever its case', async () => {
    const tree = new MemoryTree(files);
    const [result] = await tree.sync({ changed: new Set(['build.sh']) });
    expect(result).toMatchObject({ status: 'hand-written', target: 'Build.ps1' });
    expect(result.findings[0].message).toContain('changed without Build.ps1');
    expect([tree.text('Build.ps1'), tree.text('build.ps1')]).toEqual(['mine', undefined]);
  });

  test('is not mentioned when it changed too, or the script is skipped', async () => {
    expect((await new MemoryTree(files).sync({ changed: new Set(Object.keys(files)) }))[0].findings).toEqual([]);
    const [result] = await new MemoryTree({ ...files, 'build.sh': '# sh2ps: skip-file\necho\n' }).sync();
    expect(result).toMatchObject({ status: 'skipped', findings: [] });
  });

  test('is adopted by force under its own name', async () => {
    const tree = new MemoryTree(files);
    await tree.sync({ prefer: 'generated' });
    expect(tree.text('Build.ps1')).toContain('Generated from build.sh');
    expect(await tree.statuses()).toEqual({ 'build.sh': 'unchanged' });
  });
});

describe('a deleted script', () => {
  test('takes its sibling along, and neither a copy nor a hand-written file', async () => {
    const tree = await synced({ 'é x.sh': SCRIPT, 'mine.ps1': 'mine' });
    tree.write({ 'copy.ps1': tree.text('é x.ps1') }).files.delete('é x.sh');
    expect(await tree.statuses()).toEqual({ 'é x.sh': 'removed' });
    expect([...tree.files.keys()]).toEqual(['mine.ps1', 'copy.ps1']);
  });

  test('takes its sibling along beside a file of its name that is not selected', async () => {
    const tree = await synced({ 'a.sh': SCRIPT, 'a.cmd': '@echo off\n', 'b.cmd': '@echo off\n' });
    await tree.sync({ paths: [], named: ['b.cmd'] });
    tree.files.delete('a.sh');
    expect(await tree.statuses()).toEqual({ 'a.sh': 'removed' });
    expect([...tree.files.keys()].sort()).toEqual(['a.cmd', 'b.cmd', 'b.ps1']);
  });

  test('leaves an edited sibling, even by force, and gives it to no unrelated script', async () => {
    const tree = (await edited()).write({ 'b.sh': 'echo other\n' });
    tree.files.delete('a.sh');
    expect(await tree.statuses({ prefer: 'generated' })).toEqual({ 'a.sh': 'orphaned', 'b.sh': 'created' });
    expect(tree.text('a.ps1')).toContain('vier');
  });
});

test('a note about a sibling can be ignored', async () => {
  const tree = (await edited()).write({ 'sh2ps.config.json': '{ "ignore": ["orphaned-sibling"] }' });
  tree.files.delete('a.sh');
  expect(await tree.sync()).toMatchObject([{ status: 'orphaned', findings: [] }]);
});

describe('a renamed script', () => {
  test.each([
    ['as it is', 'one'],
    ['with a change', 'uno'],
  ])('%s takes its fixes along', async (_, word) => {
    const tree = (await edited()).move('a.sh', 'tools/b.sh').edit('tools/b.sh', 'one', word);
    expect(await tree.statuses()).toEqual({ 'tools/b.sh': 'renamed' });
    expect([...tree.files.keys()].sort()).toEqual(['tools/b.ps1', 'tools/b.sh']);
    expect(tree.text('tools/b.ps1')).toMatch(new RegExp(`from b\\.sh[^]*${word}[^]*vier`));
  });

  test('leaves the old sibling in place on a conflict', async () => {
    const tree = (await edited()).move('a.sh', 'b.sh').edit('b.sh', 'four', '4');
    expect(await tree.statuses()).toEqual({ 'b.sh': 'conflict' });
    expect([...tree.files.keys()].sort()).toEqual(['a.ps1', 'b.sh']);
  });

  test('keeps a sibling that was moved with it', async () => {
    const tree = (await edited()).move('a.sh', 'b.sh').move('a.ps1', 'b.ps1');
    expect(await tree.statuses()).toEqual({ 'b.sh': 'merged' });
    expect(tree.text('b.ps1')).toMatch(/from b\.sh.*vier/s);
  });
});
