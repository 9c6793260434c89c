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

test('a commit lists the same for few folders and for more than a command line holds', async () => {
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
