// Git against a remote that wants a token. The token travels in the environment, never in an argument or a file.
import { setTimeout as sleep } from 'node:timers/promises';
import { type Git, GitError } from './git';
import { openGit } from './open-git';

const ATTEMPTS = 3;
const OUTAGE =
  /(returned error:|HTTP) (5\d\d|429)|curl (18|52|55|56|92)|Empty reply|(Recv|Send) failure|Failed to connect|Could not resolve|timed out|early EOF/;

export function basicCredentials(token: string): string {
  return Buffer.from(`x-access-token:${token}`).toString('base64');
}

/** Any command may reach the network, as a partial clone fetches what it lacks; so any is repeated after an outage. */
export function authenticatedGit(folder: string, url: string, token: string): Git {
  const config = [
    ['remote.origin.url', url],
    // The empty value drops a header that the machine's configuration has: GitHub refuses a request with two.
    [`http.${url}.extraheader`, ''],
    [`http.${url}.extraheader`, `Authorization: Basic ${basicCredentials(token)}`],
    // Otherwise a push to a repository whose branches have moved since the fetch would offer the whole history.
    ['push.negotiate', 'true'],
    ['maintenance.auto', 'false'],
    ['core.excludesFile', ''],
  ] as const;
  const variables = config.flatMap(([key, value], index) => [
    [`GIT_CONFIG_KEY_${index}`, key],
    [`GIT_CONFIG_VALUE_${index}`, value],
  ]);
  const git = openGit(folder, {
    env: {
      ...Object.fromEntries(variables),
      GIT_CONFIG_COUNT: `${config.length}`,
      GIT_TERMINAL_PROMPT: '0',
      LC_ALL: 'C',
    },
    allowConfig: [...config.map(([key]) => key), 'fetch.negotiationAlgorithm'],
  });
  return {
    async run(args, options) {
      for (let attempt = 1; ; attempt++) {
        try {
          return await git.run(args, options);
        } catch (error) {
          if (attempt === ATTEMPTS || !(error instanceof GitError && OUTAGE.test(error.stderr))) throw error;
          await sleep(attempt * 1000);
        }
      }
    },
  };
}
