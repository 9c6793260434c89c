import { flagged, PLAIN } from '../support/github/scripts';
import { BOT, PERSON } from '../support/github/stand-in';
import { succeed, withGitHub } from '../support/github/workflow';

const coprocs = (...names) => names.map((name) => `coproc ${name}\n`).join('');
const constructs = (github) => github.comments.map(({ body }) => /coproc (\w+)/.exec(body)?.[1] ?? body);

test(
  'comments once on each construct, and removes an obsolete comment unless someone replied',
  withGitHub({ 'a.sh': coprocs('stays', 'stays', 'goes', 'answered') }, async (github) => {
    await succeed(github);
    expect(constructs(github)).toEqual(['stays', 'stays', 'goes', 'answered']);
    // A first page of other people's comments must not hide the reply.
    const reply = { pull: 1, user: PERSON, body: 'On it', in_reply_to_id: github.comments[3].id };
    for (let n = 0; n < 100; n++) github.add(github.comments, { pull: 1, user: PERSON, body: 'Chat' });
    github.add(github.comments, reply);

    github.repository.commit('main', { 'a.sh': coprocs('fresh', 'stays', 'stays') });
    await succeed(github);
    expect(constructs(github).filter((text) => text !== 'Chat')).toEqual([
      'stays',
      'stays',
      'answered',
      'On it',
      'fresh',
    ]);
    expect(github.reviews.filter(({ body }) => body.includes('coproc'))).toEqual([github.reviews[0]]);
    expect(github.reviews[0].body).toContain('coproc fresh');
    expect(github.reviews[0].body).not.toContain('coproc goes');
    expect((await succeed(github)).writes).toEqual([]);
  }),
);

test(
  'lists a construct outside the diff without commenting on it',
  withGitHub({ 'a.sh': `${'echo up\n'.repeat(10)}coproc old\n${'echo down\n'.repeat(10)}` }, async (github) => {
    await succeed(github, { inputs: { 'inline-comments': 'false' } });
    expect(github.comments).toEqual([]);
    github.merge(github.pulls[0]);
    github.repository.commit('main', { 'a.sh': `${github.repository.read('main', 'a.sh')}coproc fresh\n` });
    const run = await succeed(github);
    expect(run.writes).toEqual(['git/push', 'pulls/create', 'pulls/create-review']);
    expect(constructs(github)).toEqual(['fresh']);
    expect(github.reviews[1].body).toMatch(/coproc old.*coproc fresh/s);
  }),
);

test.each([false, true])('posts one review when GitHub refuses the comments (review left behind: %s)', (after) =>
  withGitHub({ 'a.sh': flagged() }, async (github) => {
    const refusal = { status: 422, message: 'Unprocessable Entity', errors: ['Line could not be resolved'], after };
    github.intercept = ({ body }) => (body?.comments?.length ? refusal : undefined);
    await succeed(github);
    expect(github.reviews).toHaveLength(1);
    expect(github.reviews[0].body).toContain('coproc cat');
  })(),
);

test(
  'stays within the limits on text, comments and annotations',
  withGitHub({ 'a.sh': coprocs(...Array.from({ length: 400 }, (_, n) => `job${n}`)) }, async (github) => {
    const run = await succeed(github);
    expect(github.comments).toHaveLength(30);
    expect(github.reviews[0].body).toMatch(/^<!-- sh2ps:v1 summary -->.*\d+ more findings did not fit/s);
    expect(run.log.match(/^::warning/gm).length).toBeLessThanOrEqual(10);
    expect(run.log).toContain('a.sh:400:1');
    expect((await succeed(github)).writes).toEqual([]);
  }),
);

test.each([BOT, { login: 'machine-user', type: 'User' }])(
  'as $login, knows its own posts on a pull request that a person opened and where its markers were copied',
  (user) =>
    withGitHub({ 'a.sh': flagged() }, async (github) => {
      github.user = user;
      await succeed(github);
      github.pulls[0].user = PERSON;
      const [review, comment] = [github.reviews[0], github.comments[0]].map((post) => ({
        ...post,
        id: 0,
        user: PERSON,
      }));
      github.reviews.unshift({ ...review });
      github.comments.unshift({ ...comment });
      expect((await succeed(github)).writes).toEqual([]);

      github.repository.commit('main', { 'a.sh': PLAIN });
      await succeed(github);
      expect(github.reviews).toEqual([
        review,
        expect.objectContaining({ body: expect.stringContaining('nothing to fix') }),
      ]);
      expect(github.comments).toEqual([comment]);
    })(),
);

const ODD = 'a|b `c` @octocat #1 <img> ##[error]é\n::error::x';

test(
  'odd names and text stay text in the review and the log',
  withGitHub(
    { [`${ODD}.sh`]: "coproc echo '\n::error::x ##[error]y ``` @octocat'\n", '::error::.sh': PLAIN },
    async (github) => {
      const run = await succeed(github);
      expect(JSON.parse(run.outputs['changed-files'])).toEqual(['::error::.ps1', `${ODD}.ps1`]);
      expect(run.log).not.toMatch(/^\s*::error/m);
      expect(github.comments).toHaveLength(1);
      for (const { body } of [...github.pulls, ...github.reviews, ...github.comments]) {
        expect(body.replace(/(`+).*?\1/gs, '')).not.toMatch(/@octocat|<img|#1\b/);
      }
    },
  ),
);
