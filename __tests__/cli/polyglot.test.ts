// One file, run by real bash, dash and PowerShell.
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import { promisify } from 'node:util';
import { translate } from '../../src/compiler/translate';
import { pwshCommand } from '../support/powershell';
import { folder, hookedRepository, PROJECT } from '../support/sandbox';

const [pwsh, ...pwshFlags] = pwshCommand;
const RUNNERS = [['bash'], ['dash'], [pwsh, ...pwshFlags, '-File']];
const outcome = ({ status, stdout, stderr }) => ({ status, stdout, stderr });

function polyglots(files) {
  const box = folder(files);
  expect(box.sh2ps('--polyglot', '--strict').status).toBe(0);
  return box;
}

function expectEverywhere(box, args, expected, input = '') {
  for (const [program, ...flags] of RUNNERS) {
    const run = box.run(program, [...flags, ...args], { input });
    expect({ program, ...outcome(run) }).toEqual({ program, stderr: '', status: 0, ...expected });
  }
}

const DOCUMENTS = `cat <<'END'
'@
"@ <# “é” ‘😀’ \\
begin {
}
<# The script, for the shell
END
`;

test.each([
  ['quotes, here-documents and non-ASCII text', `${DOCUMENTS}echo "it's" '"so"'`],
  ['the end of a block comment', `v='>x'; echo "\${v#>}" '#>' "<# #>" #> a comment\n${DOCUMENTS}cat <<'E'\n#>\nE`],
])('a script with %s gets its arguments and input, and gives its status', (_, text) => {
  const box = polyglots({
    'a.sh': `${text}\nread -r line\nprintf '[%s]' "$line" "$@"\nsh_status() { return 7; }\nsh_status\n`,
  });
  const args = ['a b', '', '-v', '#>'];
  const { stdout } = box.run('bash', ['a.sh', ...args], { input: 'in\n' });
  expect(stdout).toContain('[in][a b][][-v][#>]');
  expectEverywhere(box, ['a.ps1', ...args], { stdout, status: 7 }, 'in\n');

  // Windows PowerShell 5.1 reads the bytes in the ANSI code page, where some of them are quotes.
  box.write({ 'ansi.ps1': new TextDecoder('windows-1252').decode(fs.readFileSync(box.path('a.ps1'))) });
  expect(outcome(box.run(pwsh, [...pwshFlags, '-File', 'ansi.ps1', ...args], { input: 'in\n' }))).toEqual({
    stdout,
    stderr: '',
    status: 7,
  });
});

test.each(['', 'echo a', 'echo a \\', 'echo a \\\n', 'cat <<E\nopen\n', 'set -e\nfalse\necho no\n'])(
  'the shell reads nothing after the end of %j',
  (text) => {
    const box = folder({ 'a.sh': text, 'a.ps1': translate(text, { polyglot: true }).code });
    const { status, stdout } = box.run('bash', ['a.sh']);
    for (const shell of ['bash', 'dash']) {
      expect(box.run(shell, ['a.ps1'])).toMatchObject({ status, stdout });
    }
  },
);

test('it is sourced by each shell, and called and sourced by other generated scripts', () => {
  const box = polyglots({
    'lib.sh': 'dir=é\ngreet() { echo "hi $dir"; }\necho loaded\nreturn 3\necho never\n',
    'quoted.sh': "echo '#>'\nreturn 4\n",
    'child.sh': 'echo "child $1"\nexit 5\n',
  });
  for (const shell of ['bash', 'dash']) {
    expect(outcome(box.run(shell, ['-c', '. ./lib.ps1; echo $?; greet; . ./quoted.ps1; echo $?']))).toEqual({
      stdout: 'loaded\n3\nhi é\n#>\n4\n',
      stderr: '',
      status: 0,
    });
  }
  const main = 'DIR=x\n. ./lib.sh\necho $? $DIR\ngreet\nbash child.sh one\necho $?\n';
  box.write({ 'main.ps1': translate(main).code });
  const command = './main.ps1; . ./child.ps1 two; $LASTEXITCODE';
  expect(outcome(box.run(pwsh, [...pwshFlags, '-Command', command]))).toEqual({
    stdout: 'loaded\n3 x\nhi é\nchild one\n5\nchild two\n5\n',
    stderr: '',
    status: 0,
  });
});

test('a script downloads a file, exports two variables and runs another script', async () => {
  const box = polyglots({
    'setup.sh': 'set -e\nwget -q -O data.txt "$1/data"\nexport NAME=demo\nexport LEVEL=2\n./next.sh data.txt\n',
    'next.sh': '#!/bin/sh\necho "$NAME $LEVEL $(cat "$1")"\n',
  });
  fs.chmodSync(box.path('next.sh'), 0o755);
  const server = http.createServer((request, response) => response.end(`from ${request.url}`));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    for (const [program, ...flags] of RUNNERS) {
      const args = [...flags, 'setup.ps1', `http://127.0.0.1:${server.address().port}`];
      const run = await promisify(execFile)(program, args, {
        cwd: box.root,
        env: { ...process.env, no_proxy: '127.0.0.1' },
      });
      expect({ program, ...run }).toEqual({ program, stdout: 'demo 2 from /data\n', stderr: '' });
      fs.rmSync(box.path('data.txt'));
    }
  } finally {
    server.close();
  }
});

test('the hook, --check and the merge of manual edits work on it', () => {
  const script = `echo one\n${DOCUMENTS}function f {\n  echo é\n}\necho two\n`;
  const box = hookedRepository({ 'sh2ps.config.json': '{"polyglot":true,"lineEndings":"crlf"}', 'a.sh': script });
  box.commitAll();
  expect(box.committed('a.ps1')).toContain(script);
  expect(box.sh2ps('--stdout', 'a.sh').stdout).toBe(box.read('a.ps1'));
  expect(box.statuses('--check')).toEqual({ 'a.sh': 'unchanged' });
  expect(box.edit('a.sh', 'echo é', 'echo è').statuses()).toEqual({ 'a.sh': 'updated' });

  box.edit('a.ps1', "Write-Line 'one'", "Write-Line 'fixed'").edit('a.ps1', 'echo one', 'echo üno');
  expect(box.edit('a.sh', 'echo two', 'basename /x/three').statuses('--check')).toEqual({ 'a.sh': 'stale' });
  expect(box.statuses()).toEqual({ 'a.sh': 'merged' });
  expect(box.statuses()).toEqual({ 'a.sh': 'unchanged' });
  expect(box.run('bash', ['a.ps1']).stdout).toMatch(/^üno\n.*three\n$/s);
  expect(box.run(pwsh, [...pwshFlags, '-File', 'a.ps1']).stdout).toMatch(/^fixed\n.*three\n$/s);
});

test('a sibling keeps its edits as it becomes a polyglot and back, and a hand-written one is left', () => {
  const box = folder({ 'a.sh': 'echo zero\necho one\n', 'b.sh': 'echo b\n', 'b.ps1': 'mine\n' });
  box.sh2ps();
  const edited = box.edit('a.ps1', "'one'", "'fixed'").read('a.ps1');
  expect(box.statuses('--polyglot')).toEqual({ 'a.sh': 'merged', 'b.sh': 'hand-written' });
  expect(box.run('dash', ['a.ps1']).stdout).toBe('zero\none\n');
  expect(box.sh2ps().status).toBe(0);
  expect(box.read('a.ps1')).toBe(edited);
});

test("findings point into the translation, and the shebang is the script's", () => {
  const { code, findings } = translate('#!/bin/sh -e\necho a\ncoproc x\n', { polyglot: true });
  const lines = code.split('\n');
  expect(lines[0]).toBe('#!/bin/sh -e');
  expect(lines[findings[0].outputLine - 1]).toContain('Stop-Untranslated');
});

test('the commands of docs/polyglot.md print what it says', () => {
  const page = fs.readFileSync(`${PROJECT}/docs/polyglot.md`, 'utf8');
  const blocks = page.split(/^```.*\n/m).filter((_, at) => at % 2);
  const box = folder({ 'greet.sh': blocks[0] });
  const [first, ...runs] = blocks[1].trim().split('\n');
  box.sh2ps(...first.split(' ').slice(1));
  const commands = runs.join('\n').replace('pwsh -NoProfile', '"$@"');
  expect(box.run('sh', ['-c', commands, 'sh', ...pwshCommand]).stdout).toBe('hello, you\n'.repeat(4));
  for (const line of blocks[2].split('\n')) expect(box.read('greet.ps1')).toContain(line.replace('...', ''));
});
