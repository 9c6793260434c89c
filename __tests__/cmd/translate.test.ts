import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import fc from 'fast-check';
import { translateCmd } from '../../src';
import { codes, MemoryTree } from '../support/memory-tree';
import { runPowerShell } from '../support/powershell';

const bodyOf = (script) => /^Invoke-BatchFile .*?(?=\n\} \}\n)/ms.exec(translateCmd(script).code)[0];
const findingsOf = (script) => translateCmd(script).findings.map(({ code, line }) => `${line} ${code}`);

test('goto becomes a loop and an if where it can, and a called label a function', () => {
  const body = bodyOf(
    '@echo off\n:again\ncall :work\nif errorlevel 1 goto again\nif exist x goto end\necho a\n:end\nexit /b\n:work\necho b',
  );
  expect(body).toContain(':loop_again while ($true) {');
  expect(body).toContain("if (-not (Test-CmdPath 'x')) {");
  expect(body).toContain('function Label-work {');
  expect(body).not.toContain('switch');
});

test('an untranslated command is a finding, a comment and a stop', () => {
  const { code, findings } = translateCmd('@echo off\nif a==a (\n  start notepad\n)\n');
  expect(findings).toMatchObject([
    { code: 'unsupported-builtin', severity: 'manual', line: 3, column: 3, text: 'start notepad' },
  ]);
  const { outputLine } = findings[0];
  const lines = code.split('\n').slice(outputLine - 2, outputLine);
  expect(lines.map((line) => line.trim())).toEqual(['# cmd: start notepad', "Stop-Untranslated 'start notepad'"]);
});

test.each([
  ['del /p x', 'unsupported-flag'],
  ['dir', 'unsupported-usage'],
  ['goto nowhere', 'unsupported-usage'],
  ['if a==a (', 'unsupported-syntax'],
  ['echo %~t1', 'unsupported-syntax'],
  ['echo %cmdcmdline%', 'unsupported-variable'],
  ["for /f %%a in ('ver') do echo %%a", 'unsupported-builtin'],
  ['chcp 850', 'unsupported-usage'],
  ['rem sh2ps: skipp', 'bad-directive'],
  ['reg query x', 'portability'],
  ['echo %date%', 'portability'],
  ['echo on', 'portability'],
  ['echo é', 'portability'],
  ['('.repeat(300), 'limit-exceeded'],
])('%s is reported', (line, code) => {
  expect(findingsOf(`@echo off\n${line}\n`)).toEqual([`2 ${code}`]);
});

test('labels that would multiply without end are refused', () => {
  const script = Array.from({ length: 5000 }, (_, at) => `:l${at}\ncall :%1\ngoto %2\n`).join('');
  expect(findingsOf(script)).toEqual(['1 limit-exceeded']);
});

test('command echoing is noted once, unless every line has an @', () => {
  expect(findingsOf('@set a=1\necho a\necho b')).toEqual(['2 portability']);
  expect(findingsOf('@set a=1\n@echo a')).toEqual([]);
});

test('directives skip a file and silence a finding', () => {
  expect(translateCmd('rem sh2ps: skip-file\r\nstart x').skipped).toBe(true);
  expect(findingsOf('@echo off\nrem sh2ps: ignore portability\nreg query x')).toEqual([]);
});

test('sync takes a batch file only when it is named or included, and reports a clash', async () => {
  const files = { 'a.cmd': '@echo a\r\n', 'b.BAT': '@echo b\r\n' };
  expect(await new MemoryTree(files).statuses()).toEqual({});
  const tree = new MemoryTree(files);
  await tree.sync({ paths: [], named: ['b.BAT'] });
  expect(tree.text('b.ps1')).toContain("Write-CmdLine 'b'");
  const included = new MemoryTree({
    ...files,
    'a.sh': 'echo\n',
    'sh2ps.config.json': '{ "include": ["*.sh", "*.cmd"] }',
  });
  expect((await included.sync()).map(codes)).toEqual([['sibling-clash'], ['sibling-clash']]);
});

test('seeded noise never crashes the compiler, and gives PowerShell that parses and runs none of it', () => {
  const pieces = [
    ...'\n\n\n\n  ()()&|<>^"%!:=,;@\'`$#{}’\ue000\0',
    ...[
      'echo ',
      'set ',
      'set /a ',
      'if ',
      'a==b ',
      ' else ',
      'not ',
      'exist ',
      'call ',
      'goto a',
      'goto b',
      'goto %1',
      '\n:a\n',
      '\n:b\n',
    ],
    ...[
      'call :a ',
      'for %%i in (',
      'for /f "tokens=1,2*" %%i in (\'',
      "') do ",
      ') do ',
      '%%~ni',
      '%v%',
      '!v!',
      '%~dp0',
      '2>&1',
      '&&',
      '||',
    ],
    ...['rem ', 'exit /b', 'del ', 'setlocal enabledelayedexpansion\n', 'Evil', '$(Evil)', '"; Evil; "', "'; Evil; '"],
  ];
  const noise = fc.array(fc.constantFrom(...pieces), { maxLength: 40, size: 'max' }).map((parts) => parts.join(''));
  const scripts = fc.sample(noise, { seed: 8, numRuns: 3000 });
  const results = scripts.map((script) => translateCmd(script, { sharedRuntime: 'helpers.ps1' }));
  expect(scripts.filter((_, at) => results[at].findings.some(({ severity }) => severity === 'error'))).toEqual([]);

  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'sh2ps-'));
  fs.writeFileSync(path.join(folder, 'all.txt'), results.map(({ code }) => code).join('\0'));
  const check = `foreach ($code in [IO.File]::ReadAllText('all.txt').Split([char]0)) {
    $tokens = $errors = $null
    $null = [Management.Automation.Language.Parser]::ParseInput($code, [ref]$tokens, [ref]$errors)
    $all = foreach ($token in $tokens) { $token; $token.NestedTokens }
    if ($errors -or @(foreach ($token in $all) { if ($token.Text -ceq 'Evil') { 1 } })) { $code }
  }`;
  const result = runPowerShell(['-Command', check], { cwd: folder });
  fs.rmSync(folder, { recursive: true });
  expect(result).toEqual({ status: 0, stdout: '', stderr: '' });
});
