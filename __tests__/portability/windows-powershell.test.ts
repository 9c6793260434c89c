import { findFaults, readRuntime } from '../../scripts/windows-powershell/check';
import { pwshCommand } from '../support/powershell';

const REJECTED = [
  ['Get-Words 1 && Get-Words 2', /&& needs/],
  ['$a = $b ? 1 : 2', /\? needs/],
  ['$a = "$($b ?? 1)"', /\?\? needs/],
  ['$a = "`e[0m"', /escapes/],
  ['$a = 0b11', /number 0b11/],
  ["$a = 'é'", /not ASCII/],
  ["$a = 'x' -replace 'x', { 1 }", /script block/],
  ['$a = (1', /does not parse/],
  ["Get-Content 'a' -AsByteStream", /no parameter -AsByteStream/],
  ["Join-String 'a'", /Join-String is neither/],
  ['Get-Words -Wordz 1', /no parameter -Wordz/],
  [
    "$start = [Diagnostics.ProcessStartInfo]::new(); $start.ArgumentList.Add('a')",
    /ProcessStartInfo has no ArgumentList/,
  ],
  ["$Unknown.ArgumentList.Add('a')", /property ArgumentList/],
  ["[IO.File]::Move('a', 'b', $true)", /File has no Move with 3 arguments/],
  ["[IO.Path]::GetRelativePath('a', 'b')", /no GetRelativePath/],
  ["$text = 'a'; $text.Contains('a', 'Ordinal')", /String has no Contains with 2/],
  ['$Unknown.ReadExactly($b, 0, 1)', /method ReadExactly/],
  ["$Unknown.Split(', ')", /set of characters/],
  ['[Collections.Generic.List[IO.UnixFileMode]]::new()', /is not in Windows PowerShell/],
  ['[ulong]1', /\[ulong\]/],
  ['if ($IsWindows) { 1 }', /IsWindows/],
  ["if ($Sh.Core) { [IO.Path]::Join('a', 'b') }", /no Join/],
  ["if ($Sh.Windows) { [IO.Path]::Join('a', 'b') } # PowerShell 7", /5.1 can reach it/],
  ["if ($Sh.Core -or $a) { [IO.Path]::Join('a', 'b') } # PowerShell 7", /5.1 can reach it/],
  ['$a = 1 # PowerShell 7', /behind no test/],
  ['if ($Sh.Core) { $a ??= 1 } # PowerShell 7', /\?\?= needs/],
];

const ACCEPTED = [
  "Get-Content -LiteralPath 'a' -Raw",
  "[IO.File]::Move('a', 'b'); [string]::Format('{0}{1}{2}{3}', 1, 2, 3, 4); [DateTime]::new()",
  "if ($Sh.Core -and $a) { [IO.Path]::Join('a', 'b') } # PowerShell 7",
  "if ($Sh.Windows) { 1 } else { # PowerShell 7\n[IO.Path]::Join('a', 'b')\n}",
  'if ($Sh.Windows) { try { return 1 } catch { return 2 } }\n$Unknown.UnixFileMode # PowerShell 7',
  'if ($Sh.Windows) { return }\n$Unknown.UnixFileMode # PowerShell 7',
];

const asHelpers = (kind, bodies) =>
  bodies.map((body, at) => ({ name: `${kind} ${at}`, text: `function Test-${kind}${at}($Unknown) {\n${body}\n}\n` }));

const generated = (name, body) => ({
  name,
  text: `end { ${body} }\n\nbegin {\n    function Get-Words($Words) { }\n}\n`,
});

let faults;
const messages = (file) => faults.filter((fault) => fault.file === file).map((fault) => fault.message);

beforeAll(() => {
  const rejected = REJECTED.map(([code]) => code);
  const runtime = [...readRuntime(), ...asHelpers('Rejected', rejected), ...asHelpers('Accepted', ACCEPTED)];
  faults = findFaults(pwshCommand, runtime, [
    generated('linked', "function greet { }; greet; Get-Words 'a'"),
    generated('unlinked', "Get-Operands 'a'; Get-Words 1 || Get-Words 2"),
  ]);
});

test('the runtime needs nothing that Windows PowerShell 5.1 lacks', () => {
  expect(faults.filter((fault) => fault.file.endsWith('.ps1'))).toEqual([]);
});

test.each(REJECTED.map((row, at) => [...row, at]))('the check rejects %s', (_code, reason, at) => {
  expect(messages(`Rejected ${at}`).join('\n')).toMatch(reason);
});

test.each(ACCEPTED.map((code, at) => [code, at]))('the check accepts %s', (_code, at) => {
  expect(messages(`Accepted ${at}`)).toEqual([]);
});

test('a generated script may call only what it defines or links', () => {
  expect(messages('linked')).toEqual([]);
  expect(messages('unlinked')).toEqual([expect.stringContaining('|| needs'), expect.stringContaining('Get-Operands')]);
});
