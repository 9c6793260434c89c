// Keeps one review on the pull request, and one comment on each line that needs a manual fix.
import type { GitHub } from '../github/client';
import { isRejected } from '../github/failure';
import type { NewComment, Post, PullRequest, ReviewComment } from '../github/model';
import { showsLine } from '../github/patch';
import { renderComment, type ScriptReport } from '../report/markdown';
import * as log from './log';
import { digest, mark, markerKey } from './markers';

/** More would run into GitHub's limits on new content. The review's body lists the rest. */
const MOST_COMMENTS = 30;

export interface Review {
  readonly commit: string;
  readonly body: string;
  /** The comments that should exist, by fingerprint. */
  readonly comments: ReadonlyMap<string, NewComment>;
}

/** A fingerprint leaves out the line number, so that a construct that only moved is not commented on again. */
export function commentsFor(scripts: readonly ScriptReport[]): Map<string, NewComment> {
  const comments = new Map<string, NewComment>();
  for (const { target, findings } of scripts) {
    const seen = new Map<string, number>();
    for (const finding of findings) {
      if (finding.severity !== 'manual' || finding.outputLine === undefined) continue;
      const construct = `${finding.code} ${finding.text}`;
      const occurrence = (seen.get(construct) ?? 0) + 1;
      seen.set(construct, occurrence);
      const key = digest([target, construct, occurrence]);
      comments.set(key, { path: target, line: finding.outputLine, body: mark('comment', renderComment(finding), key) });
    }
  }
  return comments;
}

/** The Action's own posts on one pull request. Every method looks before it writes, so it may be repeated. */
export class Reviewer {
  constructor(
    private readonly github: GitHub,
    private readonly pull: PullRequest,
    /** The token's login, if it is a person's. */
    private readonly login: string | undefined,
  ) {}

  async summary(): Promise<Post | undefined> {
    return (await this.summaries())[0];
  }

  /** Returns whether anything was written. */
  async publish(review: Review): Promise<boolean> {
    const { summary, kept, removed } = await this.tidy(review);
    const fresh = await this.freshComments(review, kept);
    const body = mark('summary', review.body);

    if (!summary) {
      const posted = await this.postComments(review, body, fresh);
      if (!posted) await this.github.createReview(this.pull.number, review.commit, body, []);
      return true;
    }
    const outdated = summary.body !== body;
    if (outdated) await this.github.updateReview(this.pull.number, summary.id, body);
    // A review that is submitted takes no more comments.
    const followUp = mark('follow-up', 'More lines need a manual fix. The first review has the whole list.');
    return (await this.postComments(review, followUp, fresh)) || outdated || removed > 0;
  }

  /** Removes obsolete comments and repeats, and says what is left. Of two that are alike, every run keeps the first. */
  async tidy(review: Review) {
    const [summary, ...repeats] = await this.summaries();
    // A review cannot be deleted.
    const pointer = mark('follow-up', 'The first review has the findings.');
    for (const { id } of repeats) await this.github.updateReview(this.pull.number, id, pointer);
    const { kept, obsolete } = this.sortComments(await this.github.reviewComments(this.pull.number), review);
    for (const { id } of obsolete) await this.github.deleteReviewComment(id);
    return { summary, kept, removed: repeats.length + obsolete.length };
  }

  private async summaries(): Promise<Post[]> {
    const reviews = await this.github.reviews(this.pull.number);
    return reviews.filter((review) => this.wrote(review) && markerKey('summary', review.body) !== undefined);
  }

  /** Anyone can copy a marker, so the author counts too. A bot's token cannot ask for its own login. */
  private wrote({ author }: Post): boolean {
    const login = this.login ?? (this.pull.author?.isBot ? this.pull.author.login : undefined);
    return login === undefined ? author?.isBot === true : author?.login === login;
  }

  /** A comment is obsolete when its construct is gone or it repeats another, unless someone replied to it. */
  private sortComments(comments: readonly ReviewComment[], review: Review) {
    const answered = new Set(comments.map(({ replyTo }) => replyTo));
    const kept = new Set<string>();
    const obsolete: ReviewComment[] = [];
    for (const comment of comments) {
      const key = markerKey('comment', comment.body);
      if (key === undefined || comment.replyTo !== undefined || !this.wrote(comment)) continue;
      if (review.comments.has(key) && !kept.has(key)) kept.add(key);
      else if (!answered.has(comment.id)) obsolete.push(comment);
    }
    return { kept, obsolete };
  }

  private async freshComments(review: Review, kept: ReadonlySet<string>): Promise<NewComment[]> {
    const missing = [...review.comments].filter(([key]) => !kept.has(key)).map(([, comment]) => comment);
    if (missing.length === 0 || kept.size >= MOST_COMMENTS) return [];
    const patches = await this.github.patches(this.pull.number);
    return missing
      .filter(({ path, line }) => showsLine(patches.get(path) ?? '', line))
      .slice(0, MOST_COMMENTS - kept.size);
  }

  /** Returns whether the review was posted. One comment that GitHub cannot place makes it refuse all of them. */
  private async postComments(review: Review, body: string, comments: readonly NewComment[]): Promise<boolean> {
    if (comments.length === 0) return false;
    try {
      await this.github.createReview(this.pull.number, review.commit, body, comments);
      return true;
    } catch (error) {
      if (!isRejected(error)) throw error;
      log.warn(`GitHub refused the inline comments; the review lists every finding. ${String(error)}`);
      // A refused review is sometimes left behind all the same.
      return (await this.summary())?.body === body;
    }
  }
}
