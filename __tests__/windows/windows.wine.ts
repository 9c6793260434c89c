// Every test runs in a checkout whose path has a space and non-ASCII letters, on a console with a legacy code page.
import { CHECKOUT, PROGRAM, runOnWindows } from './wine';

const NATIVE = CHECKOUT.replaceAll('/', '\\');
const SHIM = { 'bin/npm.cmd': '@D:\\tools\\argv.exe %*\r\n' };

/** Runs a script made of pairs: a line of bash, and the lines that it prints. */
function expectLines(pairs, options = {}) {
  const run = runOnWindows(pairs.map(([line]) => line).join('\n'), options);
  const stdout = pairs.flatMap(([, ...lines]) => lines.map((line) => `${line}\n`)).join('');
  expect(run).toEqual({ status: 0, stdout, stderr: '' });
}

describe.each([
  ['PowerShell 7', true],
  ['the branches of 5.1', false],
])('%s', (_, core) => {
  test('arguments arrive whole', () =>
    expectLines(
      [
        [
          String.raw`argv '' 'a b' 'x"y' 'end\' 'a b\' '\"' '*' é日本`,
          String.raw`[][a b][x"y][end\][a b\][\"][*][é日本]`,
        ],
        [`argv -a=b.c -- '{"k": "v"}' '%OS%' //c`, '[-a=b.c][--][{"k": "v"}][%OS%][/c]'],
        ['PATH=$PWD/bin:$PATH'],
        [String.raw`npm run '' 'a b' 'x&y' 'a|b' '^' '(z)' 'dir\'`, String.raw`[run][][a b][x&y][a|b][^][(z)][dir\]`],
        [`npm '{"k": "a&b"}'`, '[{"k": "a&b"}]'],
      ],
      { core, files: SHIM },
    ));

  test('jobs can be ended', () =>
    expectLines(
      [
        ['idle & kill $!; wait $!; echo $?', '143'],
        ['timeout 1 idle; echo $?', '124'],
        ['both 3 &> /dev/null & wait $!; echo $?', '3'],
      ],
      { core },
    ));
});

test.each([`$'a\\nb'`, `'%os%'`])('the script stops before a batch file reads %s as code', (word) => {
  const run = runOnWindows(`bin/npm ${word}; echo never`, { files: SHIM });
  expect(run).toMatchObject({ status: 70, stdout: '', stderr: expect.stringMatching(/^sh2ps: .*batch file/) });
});

test('paths', () =>
  expectLines(
    [
      ['echo "$PWD"; echo "${0%/*}"; dirname "$0"; echo "$HOME"', CHECKOUT, CHECKOUT, CHECKOUT, 'D:/home'],
      ['case $PWD in /*) echo absolute ;; esac', 'absolute'],
      [String.raw`cat 'sub\é.txt' "$PWD/sub/é.txt" "/d/$(basename "$PWD")/sub/é.txt"`, 'text', 'text', 'text'],
      ['echo "$PWD"/sub/*.txt', `${CHECKOUT}/sub/é.txt`],
      ['cd sub; tool; cd ..', `D:\\tools\\tool.exe in ${NATIVE}\\sub`],
      ['echo temporary > /tmp/f; transfer /tmp/f; cat D:/temp/f', 'temporary', 'temporary'],
      ['argv /tmp/f --out=/dev/null /usr/x /c', '[D:/temp/f][--out=NUL][/usr/x][/c]'],
      ['echo piped | transfer /dev/stdin /dev/stdout', 'piped'],
      ['x=$(transfer sub/é.txt /dev/stderr 2>&1); echo "$x"', 'text'],
      ['transfer <(echo substituted)', 'substituted'],
      ['head -c 70000 /dev/urandom | wc -c', '70000'],
    ],
    { files: { 'sub/é.txt': 'text\n' } },
  ));

test('the environment', () =>
  expectLines(
    [
      ['echo "$PATH"', 'D:/tools:C:/windows/system32'],
      ['PATH="C:/one:$PATH:/tmp/two" getenv PATH', String.raw`C:\one;D:\tools;C:\windows\system32;D:\temp\two`],
      ['echo "$MIXEDCASE $MixedCase $TEMP"', 'value value D:/temp'],
      ['export MIXEDCASE=changed; getenv mixedcase TEMP', 'changed', 'D:\\temp'],
      ['path=mine; tmp=mine; os=mine; getenv TMP OS', 'D:\\temp', 'Windows_NT'],
      ['export EMPTY=; getenv EMPTY NEVER_SET', '', 'unset'],
    ],
    { env: { MixedCase: 'value' } },
  ));

test('programs are found as Git Bash finds them', () =>
  expectLines(
    [
      ['.venv/bin/python a', `${NATIVE}\\.venv\\Scripts\\python.exe in ${NATIVE} [a]`],
      ['PATH=$PWD/WindowsApps:$PATH; command -v python3 || echo stub', 'stub'],
      ['PATH=$PATH:$PWD/.venv/bin; python3', `${NATIVE}\\.venv\\Scripts\\python.exe in ${NATIVE}`],
      ['./shebang b', `[${CHECKOUT}/shebang][b]`],
      ['./other.sh c | transfer', 'other c'],
      ['missing 2> /dev/null; echo $?', '127'],
      ['both 256 &> /dev/null; echo $?', '1'],
    ],
    {
      files: {
        '.venv/pyvenv.cfg': '',
        '.venv/Scripts/python.exe': PROGRAM,
        'WindowsApps/python3.exe': PROGRAM,
        shebang: '#!/usr/bin/env argv\n',
        'other.sh': 'echo other "$@"',
      },
    },
  ));

test('streams', () =>
  expectLines(
    [
      ['read -r line; echo "$line"', 'née'],
      ['x=$(crlf a é); echo "[$x]"', '[a', 'é]'],
      ['both 2>&1 | transfer', 'out', 'err', 'out again'],
      ['{ echo one; both; echo two; } > log 2>&1; cat log', 'one', 'out', 'err', 'out again', 'two'],
      ['exec 3> f; exec 3>> f; echo 1 >&3; argv 2 >> f; echo 3 >&3; exec 3>&-; cat f', '1', '[2]', '3'],
      ['{ read -r first; transfer; } < f', '[2]', '3'],
      ['transfer <<< 日本', '日本'],
      ['while :; do echo y; done | head -1; echo "${PIPESTATUS[0]}"', 'y', '141'],
    ],
    { input: 'née\n' },
  ));

test("a caller's code page is UTF-8 while the script runs, and no longer", () => {
  const command = `$before = D:\\tools\\codepage.exe; $x = ./case.ps1; $after = D:\\tools\\codepage.exe
    "$($x[0]) $([int][char]$x[1]) $($before -eq $after) $($before -ne 65001)"`;
  expect(runOnWindows('codepage; crlf é', { command }).stdout.trim()).toBe('65001 233 True True');
});
