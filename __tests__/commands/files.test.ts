import { translate } from '../../src/compiler/translate';
import { runTranslated, testCases } from '../support/compare';

for (const name of ['file-tests', 'cd', 'mkdir', 'rm', 'cp', 'mv', 'ln', 'ls', 'find']) testCases(name);

test('the BSD spellings work', async () => {
  const script = `echo 123 > f; stat -f '%z %Lp %N' f; t=$(mktemp -t name); basename "\${t%.*}"; find -E . -regex './(f|g)'`;
  expect(await runTranslated(script)).toMatchObject({ status: 0, stdout: '4 644 f\nname\n./f\n', stderr: '' });
});

test.each([
  ['rm -i f', 'unsupported-flag'],
  ['rm -rf --no-preserve-root d', 'unsupported-flag'],
  ['ls --color=always', 'unsupported-flag'],
  ['stat -c %w f', 'unsupported-usage'],
  ['stat -f -c %T .', 'unsupported-usage'],
  ['find . -ls', 'unsupported-flag'],
  ['find . -name keep -prune -o -delete', 'unsupported-usage'],
  ['find . -exec cat {}', 'unsupported-usage'],
  ['find . \\( -name a', 'unsupported-usage'],
  ['find . -type f "$@"', 'unsupported-usage'],
  ['find . -printf %Z', 'unsupported-usage'],
])('%s is reported', (script, code) => {
  expect(translate(script).findings).toEqual([expect.objectContaining({ code, severity: 'manual' })]);
});
