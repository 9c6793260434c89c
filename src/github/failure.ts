// What a failed request to GitHub means. Wordings vary, so only the few that have no other sign are matched.

/** The part of Octokit's RequestError that is read. A network failure has status 500 and no response. */
export interface RequestFailure extends Error {
  readonly status: number;
  readonly request: { readonly method: string; readonly url: string };
  readonly response?: { readonly headers: Readonly<Record<string, string | number | undefined>> };
}

export function isRequestFailure(error: unknown): error is RequestFailure {
  return error instanceof Error && 'status' in error && 'request' in error;
}

export function hasStatus(error: unknown, ...statuses: number[]): error is RequestFailure {
  return isRequestFailure(error) && statuses.includes(error.status);
}

/** The seconds that GitHub asks a throttled client to wait; undefined if the failure is not throttling. */
export function throttledFor(error: unknown, now = Date.now()): number | undefined {
  if (!hasStatus(error, 403, 429)) return undefined;
  const headers = error.response?.headers ?? {};
  const asked = retryAfter(error);
  if (asked !== undefined) return asked;
  const reset = Number(headers['x-ratelimit-reset']);
  if (headers['x-ratelimit-remaining'] === '0' && reset > 0) return Math.max(0, Math.ceil(reset - now / 1000) + 1);
  return error.status === 429 || /rate limit/i.test(error.message) ? 60 : undefined;
}

export function retryAfter(error: RequestFailure): number | undefined {
  const seconds = Number(error.response?.headers['retry-after']);
  return seconds >= 0 ? seconds : undefined;
}

/** A pull request takes a moment to be visible everywhere: calls on it fail, and so does opening it a second time. */
export function isNotYetVisible(error: unknown): boolean {
  return hasStatus(error, 422) && /could not resolve to a node|pull request already exists/i.test(error.message);
}

/** GitHub answers 404 as well as 403 to a token that lacks a permission. */
export function isDenied(error: unknown): boolean {
  return hasStatus(error, 403, 404) && throttledFor(error) === undefined;
}

/** The content of the request was refused, so sending it again is no use. */
export function isRejected(error: unknown): boolean {
  return hasStatus(error, 422) && !isNotYetVisible(error);
}

/** The repository's settings forbid workflows to open pull requests, whatever the token's permissions. */
export function isCreationForbidden(error: unknown): boolean {
  return isRequestFailure(error) && /not permitted to create or approve pull requests/i.test(error.message);
}
