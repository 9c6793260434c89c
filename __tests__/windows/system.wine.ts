import { execFileSync } from 'node:child_process';
import { runOnWindows } from './wine';

test('the system answers as Git Bash does', () => {
  const run = runOnWindows(
    `uname | cut -d- -f1; uname -mo; [ "$(id -un)" = "$(whoami)" ] && id -u; [ "$(nproc)" -ge 1 ] && [ -n "$(hostname)" ] && echo named
cygpath -w /c/a/b x/y; cygpath -u 'C:\\a b'; cygpath -m /tmp/x; cygpath -wp C:/a:/d/b; command -v cygpath
tput colors; printenv mixedcase; env -i A=1 ProgramFiles="$PROGRAMFILES" getenv A; env -u mixedCASE getenv MixedCase; which tool; printf 'a b\\n"c d"\\n' | xargs -n2 echo`,
    { env: { MixedCase: 'found' }, core: false },
  );
  const paths = ['C:\\a\\b', 'x\\y', 'C:/a b', 'D:/temp/x', 'C:\\a;D:\\b', '/usr/bin/cygpath'];
  const lines = [
    'MINGW64_NT',
    'x86_64 Msys',
    '0',
    'named',
    ...paths,
    '256',
    'found',
    '1',
    'unset',
    'D:/tools/tool.exe',
    'a b',
    'c d',
  ];
  expect(run).toEqual({ status: 0, stdout: `${lines.join('\n')}\n`, stderr: '' });
});

test('unzip keeps every member inside the target folder', () => {
  // Names of one length are exchanged in the archive, since zip would not store them.
  const make =
    'cd "$(mktemp -d)"; for f in AAAup BBBdrive é; do echo $f > $f; done; zip -q a.zip *; cat a.zip; rm -r "$PWD"';
  const archive = execFileSync('bash', ['-c', make], { encoding: 'latin1' })
    .replace(/AAAup(?!\n)/g, '..\\up')
    .replace(/BBBdrive(?!\n)/g, 'D:/drive');
  const run = runOnWindows(
    'unzip -q a.zip -d out 2>/dev/null; echo $?; find out -type f | sort; unzip -qo a.zip é -d out; cat out/é',
    {
      files: { 'a.zip': Buffer.from(archive, 'latin1') },
      core: false,
    },
  );
  expect(run).toEqual({ status: 0, stdout: '1\nout/D_/drive\nout/up\nout/é\né\n', stderr: '' });
});

test('programs get an inherited name once, as it was spelt', () => {
  const run = runOnWindows(
    'export MIXEDCASE=changed; cmd //c set | grep -i -e ^mixedcase= -e ^othername= | tr -d "\\r"',
    {
      env: { MixedCase: 'found', otherName: 'kept' },
    },
  );
  expect(run.stderr).toBe('');
  expect(run.stdout.split('\n').sort()).toEqual(['', 'MixedCase=changed', 'otherName=kept']);
});

test.each([
  'while [ "$PWD" != / ]; do cd ..; done',
  'dir=$PWD; while [ "$dir" != / ]; do dir=$(cd "$dir/.." && pwd); done',
])('a loop that waits for / stops at the drive: %s', (script) => {
  expect(runOnWindows(script)).toMatchObject({ status: 70, stderr: expect.stringMatching(/^sh2ps: .*climbs/) });
});
