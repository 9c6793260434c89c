import { getOctokit } from '@actions/github';
import { hasStatus, isDenied } from './failure';
import type { Account, NewComment, NewPullRequest, Post, PullRequest, ReviewComment, TreeEntry } from './model';

const PAGE = { per_page: 100 };
const TIMEOUT_MS = 60_000;

type Octokit = ReturnType<typeof getOctokit>;
type Pulls = Octokit['rest']['pulls'];
type RawPullRequest = Awaited<ReturnType<Pulls['list']>>['data'][number] | Awaited<ReturnType<Pulls['create']>>['data'];
type RawUser = { readonly login: string; readonly type: string } | null;

/** One repository's REST API, at the host that GITHUB_API_URL names. Nothing here is retried: see `persist`. */
export class GitHub {
  private readonly octokit: Octokit;

  constructor(
    token: string,
    private readonly repo: { readonly owner: string; readonly repo: string },
  ) {
    this.octokit = getOctokit(token, { userAgent: 'sh2ps' });
    this.octokit.hook.before('request', (options) => {
      options.request = { ...options.request, signal: AbortSignal.timeout(TIMEOUT_MS) };
    });
  }

  /** The login of a person's token. An installation token, such as a workflow's own, may not ask. */
  async userLogin(): Promise<string | undefined> {
    try {
      return (await this.octokit.rest.users.getAuthenticated()).data.login;
    } catch (error) {
      if (isDenied(error)) return undefined;
      throw error;
    }
  }

  /** The open pull request from a branch of this repository or, without one, the latest that is closed. */
  async latestPullRequest(branch: string): Promise<PullRequest | undefined> {
    const { owner, repo } = this.repo;
    const query = { ...this.repo, ...PAGE, head: `${owner}:${branch}`, state: 'all' } as const;
    const found = (await this.octokit.paginate(this.octokit.rest.pulls.list, query))
      .filter(({ head }) => head.ref === branch && head.repo?.full_name === `${owner}/${repo}`)
      .map(toPullRequest)
      .sort((a, b) => b.number - a.number);
    return found.find(({ state }) => state === 'open') ?? found[0];
  }

  async createPullRequest(fields: NewPullRequest): Promise<PullRequest> {
    return toPullRequest((await this.octokit.rest.pulls.create({ ...this.repo, ...fields })).data);
  }

  async updatePullRequest(number: number, fields: { body: string; state?: 'closed' }): Promise<void> {
    await this.octokit.rest.pulls.update({ ...this.pull(number), ...fields });
  }

  async addLabels(number: number, labels: string[]): Promise<void> {
    await this.octokit.rest.issues.addLabels({ ...this.repo, issue_number: number, labels });
  }

  async addAssignees(number: number, assignees: string[]): Promise<void> {
    await this.octokit.rest.issues.addAssignees({ ...this.repo, issue_number: number, assignees });
  }

  async requestReviewers(number: number, reviewers: string[]): Promise<void> {
    await this.octokit.rest.pulls.requestReviewers({ ...this.pull(number), reviewers });
  }

  async requestTeamReviewers(number: number, teams: string[]): Promise<void> {
    await this.octokit.rest.pulls.requestReviewers({ ...this.pull(number), team_reviewers: teams });
  }

  /** The diff of each changed file by its path. GitHub leaves out those that are too large to show. */
  async patches(number: number): Promise<Map<string, string>> {
    const files = await this.octokit.paginate(this.octokit.rest.pulls.listFiles, { ...this.pull(number), ...PAGE });
    return new Map(files.map(({ filename, patch }) => [filename, patch ?? '']));
  }

  async reviews(number: number): Promise<Post[]> {
    const query = { ...this.pull(number), ...PAGE };
    return (await this.octokit.paginate(this.octokit.rest.pulls.listReviews, query)).map(toPost);
  }

  /** Always a plain comment: the author of a pull request can neither approve it nor request changes. */
  async createReview(number: number, commit: string, body: string, comments: readonly NewComment[]): Promise<void> {
    await this.octokit.rest.pulls.createReview({
      ...this.pull(number),
      commit_id: commit,
      event: 'COMMENT',
      body,
      comments: comments.map(({ path, line, body }) => ({ path, line, body, side: 'RIGHT' })),
    });
  }

  async updateReview(number: number, id: number, body: string): Promise<void> {
    await this.octokit.rest.pulls.updateReview({ ...this.pull(number), review_id: id, body });
  }

  async reviewComments(number: number): Promise<ReviewComment[]> {
    const query = { ...this.pull(number), ...PAGE };
    const comments = await this.octokit.paginate(this.octokit.rest.pulls.listReviewComments, query);
    return comments.map((comment) => ({ ...toPost(comment), replyTo: comment.in_reply_to_id }));
  }

  async deleteReviewComment(id: number): Promise<void> {
    try {
      await this.octokit.rest.pulls.deleteReviewComment({ ...this.repo, comment_id: id });
    } catch (error) {
      if (!hasStatus(error, 404)) throw error;
    }
  }

  async createBlob(content: Buffer): Promise<void> {
    await this.octokit.rest.git.createBlob({ ...this.repo, content: content.toString('base64'), encoding: 'base64' });
  }

  async createTree(base: string, entries: readonly TreeEntry[]): Promise<string> {
    const tree = entries.map((entry) => ({ ...entry, type: entry.mode === '160000' ? 'commit' : 'blob' }) as const);
    return (await this.octokit.rest.git.createTree({ ...this.repo, base_tree: base, tree })).data.sha;
  }

  /** GitHub signs a bot's commit only if it names neither author nor committer. */
  async createCommit(message: string, tree: string, parents: string[]): Promise<string> {
    return (await this.octokit.rest.git.createCommit({ ...this.repo, message, tree, parents })).data.sha;
  }

  private pull(number: number) {
    return { ...this.repo, pull_number: number };
  }
}

function toAccount(user: RawUser): Account | undefined {
  return user ? { login: user.login, isBot: user.type === 'Bot' } : undefined;
}

function toPost({ id, user, body }: { id: number | bigint; user: RawUser; body: string }): Post {
  return { id: Number(id), author: toAccount(user), body };
}

function toPullRequest(raw: RawPullRequest): PullRequest {
  return {
    number: raw.number,
    url: raw.html_url,
    state: raw.state === 'open' ? 'open' : raw.merged_at ? 'merged' : 'closed',
    author: toAccount(raw.user),
    body: raw.body ?? '',
    base: raw.base.ref,
    headSha: raw.head.sha,
  };
}
