// The other tests mean little unless the stand-in refuses what GitHub refuses.
import { FULL_NAME, TOKEN } from '../support/github/stand-in';
import { withGitHub } from '../support/github/workflow';

test(
  'refuses bad credentials, requests outside the description, comments outside the diff and long texts',
  withGitHub({ file: 'line\n'.repeat(20) }, async (github) => {
    const post = async (path, body, token = TOKEN) => {
      const options = { method: 'POST', headers: { authorization: `token ${token}` }, body: JSON.stringify(body) };
      return (await fetch(`${github.apiUrl}/repos/${FULL_NAME}${path}`, options)).status;
    };
    const commit_id = github.repository.commit('topic', { file: `${'line\n'.repeat(20)}last\n` });
    const pull = { head: 'topic', base: 'main', title: 'Title' };
    const review = (line) => ({
      commit_id,
      event: 'COMMENT',
      body: 'Text',
      comments: [{ path: 'file', line, side: 'RIGHT', body: 'Text' }],
    });

    expect((await fetch(`${github.url}/${FULL_NAME}.git/info/refs?service=git-upload-pack`)).status).toBe(401);
    expect(await post('/pulls', pull, 'other')).toBe(401);
    expect(await post('/pulls', { ...pull, body: 'x'.repeat(65_537) })).toBe(422);
    expect(await post('/pulls', pull)).toBe(201);
    expect(await post('/pulls', pull)).toBe(422);
    expect(await post('/pulls/1/reviews', review(17))).toBe(422);
    expect(await post('/pulls/1/reviews', review(18))).toBe(200);
    expect(github.violations).toEqual([]);
    for (const fields of [{ draft: 'yes' }, { base: undefined }, { unknown: 1 }])
      await post('/pulls', { ...pull, ...fields });
    expect(github.violations).toEqual(Array(3).fill(expect.stringContaining('Invalid request for pulls/create')));
  }),
);
