// GitHub's objects, cut down to what the Action reads.

export interface Account {
  readonly login: string;
  readonly isBot: boolean;
}

/** Something that an account wrote. A deleted account leaves no author. */
export interface Post {
  readonly id: number;
  readonly author: Account | undefined;
  readonly body: string;
}

export interface ReviewComment extends Post {
  /** The comment that starts the thread, if this is a reply. */
  readonly replyTo: number | undefined;
}

export interface NewComment {
  readonly path: string;
  readonly line: number;
  readonly body: string;
}

export interface PullRequest {
  readonly number: number;
  readonly url: string;
  readonly state: 'open' | 'closed' | 'merged';
  readonly author: Account | undefined;
  readonly body: string;
  readonly base: string;
  readonly headSha: string;
}

export interface NewPullRequest {
  readonly head: string;
  readonly base: string;
  readonly title: string;
  readonly body: string;
  readonly draft: boolean;
}

export interface TreeEntry {
  readonly path: string;
  readonly mode: '100644' | '100755' | '120000' | '160000';
  /** Null removes the path. */
  readonly sha: string | null;
}
