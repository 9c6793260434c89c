import { flagged, openPulls, PLAIN } from '../support/github/scripts';
import { runAction, succeed, withGitHub } from '../support/github/workflow';

const OUTAGE = { status: 503, headers: { 'retry-after': '0' } };
const inputs = { labels: 'windows' };
const faultable = ({ name }) => name !== 'git/read';

/** Each sets the stage for the run that is failed, and lists the calls that this run makes. */
const STORIES = {
  opening: {
    prepare: async () => {},
    calls: [
      ...['pulls/list', 'git/push', 'pulls/list', 'pulls/create', 'users/get-authenticated', 'pulls/list-reviews'],
      ...['issues/add-labels', 'pulls/list-reviews', 'pulls/list-review-comments', 'pulls/list-files'],
      ...['pulls/create-review', 'pulls/list-reviews', 'pulls/list-review-comments'],
    ],
    construct: 'coproc cat',
    reviews: 1,
    failReads: true,
  },
  updating: {
    async prepare(github) {
      await succeed(github, { inputs });
      github.repository.commit('main', { 'a.sh': flagged().replace('coproc cat', 'coproc tee') });
    },
    calls: [
      ...['pulls/list', 'git/push', 'pulls/list', 'pulls/update', 'users/get-authenticated', 'pulls/list-reviews'],
      ...['pulls/list-reviews', 'pulls/list-review-comments', 'pulls/delete-review-comment', 'pulls/list-files'],
      ...['pulls/update-review', 'pulls/create-review', 'pulls/list-reviews', 'pulls/list-review-comments'],
    ],
    construct: 'coproc tee',
    // The second only carries the new comment.
    reviews: 2,
    // They are the same reads as above.
    failReads: false,
  },
};

describe.each(Object.entries(STORIES))('%s a pull request', (_, { prepare, calls, construct, reviews, failReads }) => {
  const story = (body) =>
    withGitHub({ 'a.sh': flagged() }, async (github) => {
      await prepare(github);
      github.calls = [];
      await body(github);
      const mentions = (posts) => posts.filter(({ body }) => body.includes('coproc')).map(({ body }) => body);
      expect(github.pulls).toMatchObject([{ state: 'open', labels: ['windows'] }]);
      expect(github.repository.read(github.pulls[0].head.ref, 'a.ps1')).toContain(construct);
      expect(github.reviews).toHaveLength(reviews);
      expect(mentions(github.reviews)).toEqual([expect.stringContaining(construct)]);
      expect(mentions(github.comments)).toEqual([expect.stringContaining(construct)]);
    })();

  test('makes the calls that are failed below', () =>
    story(async (github) => {
      await succeed(github, { inputs });
      expect(github.calls.filter(faultable).map(({ name }) => name)).toEqual(calls);
    }));

  const points = calls.flatMap((name, index) => {
    // A read has no effect to come before or after.
    if (/list|get/.test(name)) return failReads ? [{ name, index, after: false }] : [];
    return [false, true].map((after) => ({ name, index, after }));
  });

  test.each(points)(
    'the next run repairs an outage from call $index, $name (after its effect: $after)',
    ({ index, after }) =>
      story(async (github) => {
        let seen = 0;
        github.intercept = (call) => {
          if (!faultable(call) || seen++ < index) return undefined;
          return { ...OUTAGE, after: after && seen === index + 1 };
        };
        expect((await runAction(github, { inputs })).status).toBe(1);
        github.intercept = () => undefined;
        await succeed(github, { inputs });
      }),
  );

  test.each([false, true])('one run survives losing each write once (after its effect: %s)', (after) =>
    story(async (github) => {
      const failed = new Set();
      github.intercept = ({ name, write }) =>
        write && !failed.has(name) && failed.add(name) ? { drop: true, after } : undefined;
      await succeed(github, { inputs });
    }),
  );
});

test.each([
  ['pulls/update', false],
  ['pulls/update', true],
  ['git/push', false],
  ['git/push', true],
])('the next run finishes closing after %s failed (after its effect: %s)', (failing, after) =>
  withGitHub({ 'a.sh': PLAIN }, async (github) => {
    await succeed(github);
    github.repository.commit('main', { 'a.sh': null });
    github.intercept = ({ name }) => (name === failing ? { ...OUTAGE, after } : undefined);
    await runAction(github);
    github.intercept = () => undefined;
    await succeed(github);
    expect(openPulls(github)).toEqual([]);
    expect(github.repository.branches()).toEqual(['main']);
  })(),
);

test(
  'waits out throttling, a failed fetch and a pull request that is not visible yet',
  withGitHub({ 'a.sh': flagged() }, async (github) => {
    const faults = {
      'git/read': [{ status: 502 }],
      'pulls/list': [
        {
          status: 403,
          message: 'API rate limit exceeded',
          headers: { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '1' },
        },
      ],
      'pulls/create': [
        { status: 403, message: 'You have exceeded a secondary rate limit', headers: { 'retry-after': '1' } },
      ],
      'pulls/create-review': [
        { status: 429, headers: { 'retry-after': '0' } },
        { status: 422, message: 'Could not resolve to a node with the global id' },
      ],
    };
    github.intercept = ({ name }) => faults[name]?.shift();
    await succeed(github);
    expect(Object.values(faults).flat()).toEqual([]);
    expect([github.pulls, github.reviews, github.comments].map(({ length }) => length)).toEqual([1, 1, 1]);
  }),
);
