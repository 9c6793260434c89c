// The REST operations of the stand-in, by their names in the OpenAPI description.

const BODY_LIMIT = 65_536;
const PATCH_LIMIT = 500_000;

export class Refused extends Error {
  constructor(
    readonly status,
    message,
    readonly errors = undefined,
  ) {
    super(message);
  }
}

function invalid(...errors) {
  return new Refused(422, 'Validation Failed', errors);
}

function found(item) {
  if (!item) throw new Refused(404, 'Not Found');
  return item;
}

function limited(body) {
  if (body?.length > BODY_LIMIT)
    throw invalid({ code: 'custom', message: 'body is too long (maximum is 65536 characters)' });
  return body;
}

function pullOf(github, { pull_number, issue_number }) {
  return found(github.pulls.find(({ number }) => number === (pull_number ?? issue_number)));
}

function filesOf({ repository }, pull) {
  return repository.changes(pull.base.ref, pull.head.ref).map((change) => {
    const filename = change.slice(2);
    const diff = repository.git(['--literal-pathspecs', 'diff', `${pull.base.ref}...${pull.head.ref}`, '--', filename]);
    const start = diff.search(/^@@/m);
    return { filename, patch: start < 0 || diff.length > PATCH_LIMIT ? undefined : diff.slice(start) };
  });
}

/** The numbers of the lines that a patch shows on its right side. */
function rightLines(patch = '') {
  let next = 0;
  return patch.split('\n').flatMap((line) => {
    if (line.startsWith('@@')) next = Number(/\+(\d+)/.exec(line)[1]);
    return /^[ +]/.test(line) ? [next++] : [];
  });
}

export const operations = {
  'users/get-authenticated'(github) {
    if (github.user.type === 'Bot') throw new Refused(403, 'Resource not accessible by integration');
    return github.user;
  },

  'pulls/list'(github, { head, state = 'open' }) {
    // GitHub ignores a head that has no owner.
    const fromHead = (pull) => !head?.includes(':') || pull.head.label === head;
    return github.pulls.filter((pull) => fromHead(pull) && (state === 'all' || pull.state === state)).reverse();
  },

  'pulls/create'(github, _, { head, base, title, body, draft }) {
    if (!github.mayCreatePullRequests) {
      throw new Refused(403, 'GitHub Actions is not permitted to create or approve pull requests.');
    }
    for (const [field, branch] of Object.entries({ base, head })) {
      if (!github.repository.tip(branch)) throw invalid({ resource: 'PullRequest', field, code: 'invalid' });
    }
    if (github.pulls.some((pull) => pull.state === 'open' && pull.head.ref === head && pull.base.ref === base)) {
      throw invalid({ code: 'custom', message: `A pull request already exists for ${head}.` });
    }
    if (!github.repository.git(['rev-list', `${base}..${head}`])) {
      throw invalid({ code: 'custom', message: `No commits between ${base} and ${head}` });
    }
    return github.addPull({ head, base, title, body: limited(body), draft });
  },

  'pulls/update'(github, parameters, fields) {
    limited(fields.body);
    return Object.assign(pullOf(github, parameters), fields);
  },

  'issues/add-labels': (github, parameters, { labels }) => Object.assign(pullOf(github, parameters), { labels }).labels,
  'issues/add-assignees': (github, parameters, { assignees }) =>
    Object.assign(pullOf(github, parameters), { assignees }),

  'pulls/request-reviewers'(github, parameters, fields) {
    const pull = pullOf(github, parameters);
    if (fields.reviewers?.includes(pull.user.login))
      throw invalid('Review cannot be requested from pull request author.');
    return Object.assign(pull, fields);
  },

  'pulls/list-files': (github, parameters) => filesOf(github, pullOf(github, parameters)),
  'pulls/list-reviews': (github, { pull_number }) => github.reviews.filter(({ pull }) => pull === pull_number),
  'pulls/list-review-comments': (github, { pull_number }) => github.comments.filter(({ pull }) => pull === pull_number),

  'pulls/create-review'(github, parameters, { event, body, commit_id, comments = [] }) {
    const pull = pullOf(github, parameters);
    if (event !== 'COMMENT' || !limited(body)) throw invalid('Only a comment with a body may be left here.');
    if (!github.repository.git(['rev-list', `${pull.base.ref}..${pull.head.ref}`]).includes(commit_id)) {
      throw invalid('The commit is not part of the pull request');
    }
    const files = comments.length ? filesOf(github, pull) : [];
    for (const { path, line, side, body } of comments) {
      limited(body);
      const patch = files.find(({ filename }) => filename === path)?.patch;
      if (side !== 'RIGHT' || !rightLines(patch).includes(line)) throw invalid('Line could not be resolved');
    }
    for (const comment of comments) github.add(github.comments, { ...comment, pull: pull.number });
    return github.add(github.reviews, { body, commit_id, pull: pull.number });
  },

  'pulls/update-review'(github, { review_id }, { body }) {
    const review = found(github.reviews.find(({ id, user }) => id === review_id && user.login === github.user.login));
    return Object.assign(review, { body: limited(body) });
  },

  'pulls/delete-review-comment'(github, { comment_id }) {
    github.comments.splice(github.comments.indexOf(found(github.comments.find(({ id }) => id === comment_id))), 1);
  },

  'git/create-blob': ({ repository }, _, { content, encoding }) => ({
    sha: repository.blob(Buffer.from(content, encoding)),
  }),
  'git/create-tree': ({ repository }, _, { base_tree, tree }) => ({ sha: repository.tree(base_tree, tree) }),

  'git/create-commit'(github, _, { message, tree, parents, author, committer }) {
    const sha = github.repository.commitTree(tree, parents, message, { GIT_COMMITTER_NAME: 'GitHub' });
    if (!author && !committer && github.user.type === 'Bot') github.signed.add(sha);
    return { sha };
  },
};
