import fs from 'node:fs';
import path from 'node:path';
import { COMMANDS } from '../../src/compiler/commands/registry';
import { BUILTINS, isCompiledProgram, KEYWORDS } from '../../src/compiler/commands/system/lookup';
import { unixOnlyPath, unixOnlyProgram } from '../../src/compiler/commands/system/unix-only';
import { translate } from '../../src/compiler/translate';
import { compile, runTranslated, testCases } from '../support/compare';

testCases('system');

// Fixed times and no extra fields, so that both sides get the same archive.
const TREE = `mkdir -p s/d/e; echo 'first line' > s/a.txt; printf '%0900d' 0 > s/d/big.txt; : > s/empty; echo run > s/run
chmod 750 s/run; chmod 700 s/d; ln -s a.txt s/link; find s -exec touch -hd '2020-01-02 03:04' {} +
`;
testCases('unzip', { files: { 'tree.bash': TREE } });

test('the names that the runtime knows are those that the compiler knows', () => {
  const text = fs.readFileSync(path.join(__dirname, '../../src/runtime/system/lookup.ps1'), 'utf8');
  const listed = (kind) => new RegExp(`${kind} = -split '([^']*)'`).exec(text)[1].split(/\s+/).sort();
  const names = new Set(['bash', 'sh', ...BUILTINS, ...COMMANDS.flatMap((command) => command.names)]);
  expect(listed('file')).toEqual([...names].filter(isCompiledProgram).sort());
  expect(listed('builtin')).toEqual(BUILTINS.toSorted());
  expect(listed('keyword')).toEqual(KEYWORDS.toSorted());
});

test('the usual questions link only what they need', () => {
  const code = compile('command -v cargo >/dev/null || exit 1\nos=$(uname -s)\necho "$os $(id -u)"\n');
  expect(code).toContain("Test-Program 'cargo'");
  expect(code).not.toMatch(/Get-KnownNames|Write-SystemName|Write-Identity/);
});

test.each([
  'wget -r http://127.0.0.1/',
  'wget -np http://127.0.0.1/',
  'wget ftp://127.0.0.1/a',
  'xargs -s 10 echo',
  'xargs -d ab echo',
  `env -S 'a "b c"'`,
  'tput flash',
  'unzip -P secret a.zip',
  'hash',
])('%s is reported', (script) => {
  expect(translate(script).findings.map((finding) => finding.severity)).toEqual(['manual']);
});

test.each(['f() { :; }; type f', 'name=flash; TERM=xterm tput $name', 'hostname other'])('%s stops', async (script) => {
  const { status, stdout, stderr } = await runTranslated(`${script}; echo went on`);
  expect({ stopped: status !== 0, stdout }).toEqual({ stopped: true, stdout: '' });
  expect(stderr).toContain('sh2ps: not translated');
});

test('what only Unix has is named with the Windows way', () => {
  expect(unixOnlyProgram('apt-get')).toContain('winget');
  expect(unixOnlyProgram('/usr/bin/sudo')).toContain('elevated');
  expect(unixOnlyPath('/usr/local/bin')).toContain('%ProgramFiles%');
  expect(['git', 'constructor', './sudo'].map(unixOnlyProgram)).toEqual([undefined, undefined, undefined]);
  for (const mapped of ['/tmp/a', '/dev/null', '/dev/fd/3', '/etcetera', 'etc/a'])
    expect(unixOnlyPath(mapped)).toBeUndefined();
});
