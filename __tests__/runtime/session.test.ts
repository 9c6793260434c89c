// A translation as PowerShell users call it.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { compile, expectSameAsBash, runTranslated } from '../support/compare';
import { runPowerShell } from '../support/powershell';

function call(script, commands) {
  const cwd = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'sh2ps-')));
  try {
    fs.writeFileSync(path.join(cwd, 'a.ps1'), compile(script));
    fs.writeFileSync(path.join(cwd, 'caller.ps1'), commands);
    const env = { ...process.env, PATH: path.join(__dirname, '../support/programs') };
    const { stdout, stderr } = runPowerShell(['-File', 'caller.ps1'], { cwd, env });
    expect(stderr).toBe('');
    return Buffer.from(stdout, 'latin1').toString().split(/\r?\n/).slice(0, -1);
  } finally {
    fs.rmSync(cwd, { recursive: true, force: true });
  }
}

test('its lines can be captured and piped, it can be fed, and it sets the exit code', () => {
  const lines = call(
    'echo é; argv.py "$@"; [ "$1" = read ] && tr a-z A-Z; printf part; exit 3',
    `$x = & ./a.ps1 007 a,b -x:y -v ''; "$($x.Count) $($x -join '|') $LASTEXITCODE"
     ./a.ps1 | ForEach-Object { "<$_>" }
     ('one', 'two' | ./a.ps1 read) -join '|'`,
  );
  expect(lines).toEqual([
    '3 é|5: [007] [a,b] [-x:y] [-v] []|part 3',
    '<é>',
    '<0:>',
    '<part>',
    'é|1: [read]|ONE|TWO|part',
  ]);
});

test("the caller's folder, environment, variables and functions survive", () => {
  const lines = call(
    'mkdir d; cd d; export NEW=1 KEPT=changed; v=inner; f() { :; }; f; exit 0',
    `$env:KEPT = 'kept'; $v = 'outer'; function f { 'mine' }; $before = "$PWD $([Environment]::CurrentDirectory)"
     ./a.ps1
     "$("$PWD $([Environment]::CurrentDirectory)" -eq $before) [$env:NEW] $env:KEPT $v $(f) $([bool](Get-Command Write-Line -ErrorAction Ignore))"`,
  );
  expect(lines).toEqual(['True [] kept outer mine False']);
});

test("the caller's variables, aliases and strict mode do not reach it", () => {
  const lines = call(
    'log() { echo "log [$name] $# ${list[*]}"; }; list=(a b); log',
    `Set-StrictMode -Version Latest; $global:name = 'leak'; $global:OFS = '-'; Set-Alias -Scope Global log Get-Date
     $x = ./a.ps1; $x`,
  );
  expect(lines).toEqual(['log [] 0 a b']);
});

test('under -File its arguments and its input arrive whole', () =>
  expectSameAsBash('argv.py "$@"; read -r line; echo "$line"; real od -c', {
    fresh: true,
    args: ['-x:y', '', 'a b', '-v', '$true', '--', '1e3'],
    input: 'one\r\ntwo',
  }));

test('dot-sourced, it leaves its exported variables to the session', () => {
  const lines = call(
    'export NEW=1; plain=2; unset GONE; false',
    `$env:GONE = 'x'; . ./a.ps1; "$env:NEW [$env:plain] [$env:GONE] $LASTEXITCODE"`,
  );
  expect(lines).toEqual(['1 [] [] 1']);
});

test('PATH is what the script was started with, without what PowerShell adds', async () => {
  expect((await runTranslated('echo "$PATH"', { fresh: true, env: { PATH: '/a:/b' } })).stdout).toBe('/a:/b\n');
});
