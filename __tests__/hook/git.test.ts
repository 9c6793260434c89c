import fs from 'node:fs';
import path from 'node:path';
import { ask } from '../../src/git/git';
import { hookGit } from '../../src/git/hook-git';
import { ObjectTree } from '../../src/git/object-tree';
import { openGit } from '../../src/git/open-git';
import { repository } from '../support/sandbox';

describe.each([
  ['simple-git', openGit],
  ['direct', hookGit],
])('%s', (_, open) => {
  test('bytes pass both ways, and empty input ends', async () => {
    const git = open(repository().root);
    for (const input of [Buffer.from([0, 0xff, 0xe9, 10]), Buffer.alloc(0)]) {
      const id = await ask(git, ['hash-object', '-w', '--stdin'], { input });
      expect((await git.run(['cat-file', 'blob', id])).equals(input)).toBe(true);
    }
  });

  test('a silent failure is a failure, and a loud one says why', async () => {
    const git = open(repository().root);
    await expect(git.run(['rev-parse', '--verify', '--quiet', 'nope'])).rejects.toMatchObject({ exitCode: 1 });
    await expect(ask(git, ['cat-file', 'blob', 'nope'])).rejects.toThrow(/git cat-file failed: .*nope/);
  });

  test("a command gets git's variables that it is given", async () => {
    const env = { GIT_AUTHOR_NAME: 'Given', GIT_AUTHOR_EMAIL: 'given@example.com' };
    expect(await ask(open(repository().root), ['var', 'GIT_AUTHOR_IDENT'], { env })).toMatch(/^Given </);
  });
});

test('a commit lists the same for few folders and for thousands', async () => {
  const box = repository({ 'a.sh': 'a', 'sub/[b].sh': 'b', 'sub/deep/c.sh': 'c', 'other/d.sh': 'd' });
  box.commitAll();
  const tree = new ObjectTree(openGit(box.root), 'HEAD', new Map([['a.sh', null]]));
  const absent = Array.from({ length: 3000 }, (_, index) => `absent-${index}`);
  for (const folders of [
    ['.', 'sub'],
    ['.', 'sub', ...absent],
  ]) {
    const listed = (await tree.list(folders)).map(({ path, kind }) => `${kind} ${path}`);
    expect(listed.sort()).toEqual(['file sub/[b].sh', 'other other', 'other sub', 'other sub/deep']);
  }
  expect(await tree.read(['sub/[b].sh'])).toMatchObject(new Map([['sub/[b].sh', { bytes: Buffer.from('b') }]]));
});

describe('reading a commit', () => {
  test.each(['sha1', 'sha256'])('the expected files come with the listing, in a %s repository', async (format) => {
    const box = repository();
    fs.rmSync(path.join(box.root, '.git'), { recursive: true });
    box.git('init', '--quiet', `--object-format=${format}`);
    box.write({ 'sub/a.sh': 'a', 'sub/b.sh': 'b' });
    box.commitAll();
    const git = hookGit(box.root);
    const run = jest.spyOn(git, 'run');
    const tree = new ObjectTree(git, 'HEAD', new Map(), ['sub/a.sh', 'sub/absent', 'sub']);
    expect(await tree.list(['sub'])).toHaveLength(2);
    expect((await tree.read(['sub/a.sh'])).get('sub/a.sh').bytes.toString()).toBe('a');
    expect(run).toHaveBeenCalledTimes(1);
    expect((await tree.read(['sub/b.sh'])).get('sub/b.sh').bytes.toString()).toBe('b');
  });

  test.each(['two\nlines', 'return\r', 'a^{tree}', 'a@{u}', '0 blob 1', 'é:x'])('a folder named %j', async (name) => {
    const box = repository();
    const id = await ask(hookGit(box.root), ['hash-object', '-w', '--stdin'], { input: 'a' });
    box.git('-c', 'core.protectNTFS=false', 'update-index', '--add', '--cacheinfo', `100644,${id},${name}/in/a.sh`);
    const commit = box.git('write-tree').trim();
    const file = `${name}/in/a.sh`;
    const tree = new ObjectTree(hookGit(box.root), commit, new Map(), [`${name}/absent`, file]);
    expect(await tree.list([`${name}/in`])).toEqual([{ path: file, kind: 'file' }]);
    expect((await tree.read([file])).get(file).bytes.toString()).toBe('a');
  });

  test.each([
    ['sub', 'HEAD:sub'],
    ['.', 'HEAD^{tree}'],
  ])('the lost folder %s does not pass for an empty one', async (folder, name) => {
    const box = repository({ 'sub/a.ps1': 'hand-written' });
    box.commitAll();
    const id = box.git('rev-parse', name).trim();
    fs.rmSync(path.join(box.root, '.git/objects', id.slice(0, 2), id.slice(2)));
    await expect(new ObjectTree(hookGit(box.root), 'HEAD').list(['sub'])).rejects.toThrow(
      `lacks the folder ${folder} `,
    );
  });
});
