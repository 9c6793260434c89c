import { translate } from '../../src/compiler/translate';
import { compile, runTranslated, testCases } from '../support/compare';

testCases('text');

test('base64 -D decodes, as on BSD', async () => {
  expect(await runTranslated('echo YWJj | base64 -D')).toMatchObject({ status: 0, stdout: 'abc' });
});

test.each(['sort -m a b', 'tail -F log', 'diff -y a b', 'shasum -a 224 f', 'cmp -l a b'])(
  '%s is reported',
  (source) => {
    expect(translate(source).findings).toMatchObject([{ code: 'unsupported-flag', severity: 'manual' }]);
  },
);

test.each([
  ['cat f', 'Format-Input'],
  ['head -1 f', 'Select-Heads'],
  ['tail -n 1 f', 'Select-Tails'],
  ['tr -d "\\r"', 'Expand-Set'],
  ['sort -u f', 'Write-SortedByKey'],
  ['diff -q a b', 'Find-Changes'],
  ['sha256sum f', 'Test-Checksum'],
])('%s does not link %s', (source, helper) => {
  expect(compile(source)).not.toContain(helper);
});
