import fs from 'node:fs';
import { translate } from '../../src/compiler/translate';
import { checkOut, inCheckout, runCliOnWindows } from './wine';

const read = (name) => fs.readFileSync(inCheckout(name), 'utf8');
const crlf = (text) => text.replaceAll('\n', '\r\n');

function statuses(...args) {
  const { status, stdout, stderr } = runCliOnWindows(...args, '--format', 'json');
  expect(stderr).toBe('');
  return [status, ...JSON.parse(stdout).files.map((file) => `${file.source} ${file.target} ${file.status}`)];
}

test('paths with backslashes and drives give the same file as on Unix, reported with slashes', () => {
  checkOut({ 'sub/é b.sh': 'echo one\n', 'other/c.sh': 'echo two\n' });
  expect(statuses('sub\\é b.sh')).toEqual([0, 'sub/é b.sh sub/é b.ps1 created']);
  expect(read('sub/é b.ps1')).toBe(translate('echo one\n', { fileName: 'é b.sh' }).code);
  expect(statuses('D:\\my répo 日本\\other\\')).toEqual([0, 'other/c.sh other/c.ps1 created']);
});

test('a name in another case is the same file', () => {
  checkOut({ 'build.sh': 'echo\n', 'Build.PS1': 'Write-Host mine\n', 'Tools/Test.sh': 'echo\n' });
  expect(statuses('build.sh')).toEqual([0, 'build.sh Build.PS1 hand-written']);
  expect(read('Build.PS1')).toBe('Write-Host mine\n');
  expect(statuses('tools\\test.sh')).toEqual([0, 'Tools/Test.sh Tools/Test.ps1 created']);
});

test('a CRLF checkout is up to date, and keeps its line ends and its fix through a change', () => {
  const script = 'echo one\necho two\necho three\necho four\n';
  const fixed = translate(script, { fileName: 'a.sh' }).code.replace('four', 'vier');
  checkOut({ 'a.sh': crlf(script), 'a.ps1': crlf(fixed) });
  expect(statuses('--check')).toEqual([0, 'a.sh a.ps1 unchanged']);
  fs.writeFileSync(inCheckout('a.sh'), crlf(script.replace('one', 'uno')));
  expect(statuses()).toEqual([0, 'a.sh a.ps1 merged']);
  expect(read('a.ps1')).toContain(crlf("'uno'\nWrite-Line 'two'\nWrite-Line 'three'\nWrite-Line 'vier'\n"));
});

test('globs of the configuration and the shared runtime work across folders', () => {
  const config = { include: ['tools\\**'], sharedRuntime: 'lib/runtime.ps1' };
  checkOut({ 'sh2ps.config.json': JSON.stringify(config), 'tools/x/a.sh': 'echo\n', 'b.sh': 'echo\n' });
  expect(statuses()).toEqual([0, 'tools/x/a.sh tools/x/a.ps1 created', 'sh2ps.config.json lib/runtime.ps1 created']);
  expect(read('tools/x/a.ps1')).toContain('. "$PSScriptRoot/../../lib/runtime.ps1"');
});
