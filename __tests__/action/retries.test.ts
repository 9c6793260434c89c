import { isDenied } from '../../src/github/failure';
import { waitAfter } from '../../src/github/persist';

const failure = (status, message, headers = {}) =>
  Object.assign(new Error(message), { status, request: {}, response: { headers } });

test.each([
  [failure(502, 'Bad gateway'), 3, 4],
  [failure(502, 'Bad gateway'), 5, undefined],
  [failure(403, 'Slow down', { 'retry-after': '7' }), 1, 7],
  [failure(403, 'You have exceeded a secondary rate limit'), 1, 60],
  [failure(429, 'Too many requests'), 1, 60],
  [
    failure(403, 'API rate limit exceeded', { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '99999999999' }),
    1,
    undefined,
  ],
  [failure(403, 'Resource not accessible by integration'), 1, undefined],
  [failure(422, 'Validation Failed'), 1, undefined],
  [new TypeError('a fault of the Action'), 1, undefined],
])('after %s on attempt %i the wait is %s', (error, attempt, seconds) => {
  expect(waitAfter(error, attempt)).toBe(seconds);
});

test('throttling is not taken for a missing permission', () => {
  expect(isDenied(failure(403, 'API rate limit exceeded'))).toBe(false);
  expect(isDenied(failure(403, 'Resource not accessible by integration'))).toBe(true);
});
