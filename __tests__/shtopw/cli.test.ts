import fs from 'node:fs';
import { translate } from '../../src/compiler/translate';
import { folder, PROJECT } from '../support/sandbox';

const SCRIPT = '#!/bin/sh\necho a\n';
const shtopw = (box, args, input = '') =>
  box.run(process.execPath, [`${PROJECT}/dist/shtopw-cli.js`, ...args], { input });

test('it takes a file, a text or standard input, and prints or writes', () => {
  const box = folder({ 'script.sh': SCRIPT, 'two.ps1': 'old' });
  const { code } = translate(SCRIPT);
  for (const args of [['script.sh'], ['--file', 'script.sh'], ['-s', SCRIPT], ['-']]) {
    expect(shtopw(box, args, SCRIPT)).toMatchObject({ status: 0, stdout: code, stderr: '' });
  }
  for (const args of [
    ['script.sh', 'one.ps1'],
    ['--source', SCRIPT, 'two.ps1'],
    ['-o', 'new/three.ps1', 'script.sh'],
  ]) {
    expect(shtopw(box, args)).toMatchObject({ status: 0, stdout: '' });
    expect(box.read(args.find((arg) => arg.endsWith('.ps1')))).toBe(code);
  }
  expect(shtopw(box, ['-s', 'a', '--shebang', '#!/x']).stdout).toMatch(/^#!\/x\n/);
});

test('-d takes the files with a shell shebang, goes on after a bad one, and loses no work', () => {
  const box = folder({
    'd/a.sh': SCRIPT,
    'd/bad.sh': '#!/bin/sh\nif\n',
    'd/configure': '#!/usr/bin/env bash\n',
    'd/mine.sh': SCRIPT,
    'd/mine.ps1': 'mine',
    'd/none.sh': 'echo a\n',
    'd/tool': '#!/usr/bin/env python\n',
    'd/deeper/b.sh': SCRIPT,
  });
  const { status, stderr } = shtopw(box, ['-d', 'd']);
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/bad\.sh:\d.*does not parse.*mine\.ps1 is hand-written/s),
  ]);
  const written = fs.readdirSync(box.path('d'), { recursive: true }).filter((name) => name.endsWith('.ps1'));
  expect(written.sort()).toEqual(['a.ps1', 'configure.ps1', 'mine.ps1']);
  shtopw(box.edit('d/a.ps1', "'a'", "'fixed'"), ['--dir', 'd']);
  expect([box.read('d/mine.ps1'), box.read('d/a.ps1')]).toEqual(['mine', expect.stringContaining("'fixed'")]);
});

test.each([
  [[], 2, /Give one of/],
  [['-s', 'a', '-d', '.'], 2, /Give one of/],
  [['a.sh', 'b', 'c'], 2, /c is one argument too many/],
  [['a.sh', 'a.sh'], 2, /the script itself/],
  [['a.sh', '--mode', 'zsh'], 2, /posix or bash/],
  [['--what'], 2, /--what/],
  [['missing.sh'], 1, /no such file.*missing\.sh/],
  [['-s', 'if'], 1, /does not parse/],
  [['-s', 'coproc a', 'b.ps1'], 0, /1:1: manual/],
])('%j ends with %d and says why', (args, status, message) => {
  expect(shtopw(folder({ 'a.sh': SCRIPT }), args)).toMatchObject({
    status,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});
