import { isDenied } from '../../src/github/failure';
import { waitAfter } from '../../src/github/persist';

const failure = (status, message, headers = {}) =>
  Object.assign(new Error(message), { status, request: {}, response: { headers } });

test.each([
  [502, 'Bad gateway', {}, 3, 4],
  [502, 'Bad gateway', {}, 5, undefined],
  [403, 'Slow down', { 'retry-after': '7' }, 1, 7],
  [403, 'You have exceeded a secondary rate limit', {}, 1, 60],
  [429, 'Too many requests', {}, 1, 60],
  [403, 'API rate limit exceeded', { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '99999999999' }, 1, undefined],
  [403, 'Resource not accessible by integration', {}, 1, undefined],
  [422, 'Validation Failed', {}, 1, undefined],
])('after %i %s %j on attempt %i the wait is %s', (status, message, headers, attempt, seconds) => {
  expect(waitAfter(failure(status, message, headers), attempt)).toBe(seconds);
});

test('throttling is not taken for a missing permission', () => {
  expect(isDenied(failure(403, 'API rate limit exceeded'))).toBe(false);
  expect(isDenied(failure(403, 'Resource not accessible by integration'))).toBe(true);
});
