// Turns GitHub's refusals into messages that say which switch to flip.
import { isCreationForbidden, isDenied, isRequestFailure } from '../github/failure';
import { messageOf } from '../sync/user-error';

type Permission = 'contents' | 'pull-requests';

export class MissingPermission extends Error {
  constructor(permission: Permission, cause: unknown) {
    super(
      `The token lacks a permission. Add "${permission}: write" under "permissions" in the workflow. (${describe(cause)})`,
    );
  }
}

/** Runs a step that needs a permission. */
export async function explained<T>(permission: Permission, step: () => Promise<T>): Promise<T> {
  try {
    return await step();
  } catch (error) {
    if (isCreationForbidden(error)) {
      throw new Error(
        'This repository does not let workflows open pull requests. Under Settings > Actions > General > Workflow ' +
          'permissions, tick "Allow GitHub Actions to create and approve pull requests"; an organisation has the same ' +
          'switch, which overrides it.',
      );
    }
    throw isDenied(error) ? new MissingPermission(permission, error) : error;
  }
}

/** The first that matches applies. */
const PUSH_ADVICE: readonly (readonly [RegExp, string])[] = [
  [
    /create or update workflow/,
    'GitHub counts the push as a change to a workflow file, which this token may not make. Merge the default branch ' +
      'into the base, or set the input "token" to one that may write workflows.',
  ],
  [/verified signatures/, 'The repository requires signed commits. Set the input "sign-commits" to true.'],
  [
    /exists; cannot create|directory.file conflict/,
    'Its name clashes with another branch, as a branch "a" does with "a/b". Rename that one, or set the input "branch".',
  ],
  [
    /GH006|GH013|protected branch/i,
    'A branch rule forbids it. Let the token bypass the rule, or use the mode "pull-request" with a branch that it spares.',
  ],
];

export function explainPush(error: unknown, branch: string): unknown {
  const text = messageOf(error);
  const advice = PUSH_ADVICE.find(([pattern]) => pattern.test(text))?.[1];
  if (advice) return new Error(`The push to ${branch} was refused. ${advice} (${text})`);
  return /returned error: 40[34]|HTTP 40[34]/.test(text) ? new MissingPermission('contents', error) : error;
}

/** A message for the log, with the request if there was one. */
export function describe(error: unknown): string {
  const text = messageOf(error);
  if (isRequestFailure(error)) return `${error.request.method} ${error.request.url} gave ${error.status}: ${text}`;
  if (/could not read Username|Authentication failed|repository '.*' not found/i.test(text)) {
    return `GitHub does not let the token read the repository. Check the input "token", and "contents" under "permissions". (${text})`;
  }
  return /usage: git merge-tree/.test(text) ? "Keeping people's commits on the branch needs git 2.39 or later." : text;
}
