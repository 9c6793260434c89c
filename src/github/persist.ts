import { setTimeout as sleep } from 'node:timers/promises';
import { isNotYetVisible, isRequestFailure, retryAfter, throttledFor } from './failure';

const ATTEMPTS = 5;
/** A longer wait costs more runner time than the next run, which picks the work up anyway. */
const LONGEST_WAIT_SECONDS = 15 * 60;

/** The seconds to wait after the given attempt, counted from 1, has failed; undefined to give up. */
export function waitAfter(error: unknown, attempt: number): number | undefined {
  if (!isRequestFailure(error) || attempt >= ATTEMPTS) return undefined;
  const passing = error.status >= 500 || isNotYetVisible(error);
  const seconds = passing ? (retryAfter(error) ?? 2 ** (attempt - 1)) : throttledFor(error);
  return seconds !== undefined && seconds <= LONGEST_WAIT_SECONDS ? seconds : undefined;
}

/**
 * Runs a step again after throttling, a server error or a lost connection.
 *
 * A request that failed may have taken effect. So what is repeated is a whole step that looks before it writes,
 * never one request: Octokit's retry plugin would post the same review twice.
 */
export async function persist<T>(step: () => Promise<T>, onWait: (message: string) => void): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await step();
    } catch (error) {
      const seconds = waitAfter(error, attempt);
      if (seconds === undefined) throw error;
      onWait(`A request to GitHub failed; trying again in ${seconds} s. ${String(error)}`);
      await sleep(seconds * 1000);
    }
  }
}
