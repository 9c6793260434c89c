// The files under v1/ are as version 0.1.0 wrote them, and are never generated again.
import fs from 'node:fs';
import path from 'node:path';
import { runTranslated } from '../support/compare';
import { MemoryTree } from '../support/memory-tree';

const stored = (name) => fs.readFileSync(path.join(__dirname, 'v1', name), 'utf8');
const CHILD = { 'child.sh': 'echo "child $1"; argv.py "$1"' };
const OUTPUT = 'child a b\n1: [a b]\nin sub\n1: [sub]\ndone in sub\n';

test('a new script loads a stored library', async () => {
  const run = await runTranslated(stored('main.sh'), { files: { ...CHILD, 'lib.ps1': stored('lib.ps1') } });
  expect(run).toMatchObject({ status: 0, stdout: OUTPUT, stderr: '' });
});

test.each([false, true])('a stored script loads a new library and calls a new script (-File: %s)', async (fresh) => {
  const files = { ...CHILD, 'lib.sh': stored('lib.sh'), 'main.ps1': stored('main.ps1') };
  const run = await runTranslated('bash ./main.sh', { files, fresh });
  expect(run).toMatchObject({ status: 0, stdout: OUTPUT, stderr: '' });
});

test('a new library calls a script through the helper of a stored one', async () => {
  const library = 'enter() { bash ./child.sh "$1"; bash -e ./failing.sh; echo "status $?"; }';
  const files = { ...CHILD, 'failing.sh': 'false; echo never', 'lib.sh': library, 'main.ps1': stored('main.ps1') };
  const stdout = 'child a b\n1: [a b]\nchild sub\n1: [sub]\nstatus 1\ndone in work\n';
  expect(await runTranslated('bash ./main.sh', { files })).toMatchObject({ status: 0, stdout, stderr: '' });
});

test('a stored file is replaced, or merged with its fix and the helpers that the fix calls', async () => {
  const tree = new MemoryTree({ 'main.sh': stored('main.sh'), 'main.ps1': stored('main.ps1') });
  expect(await tree.statuses()).toEqual({ 'main.sh': 'updated' });

  const fix = "$null = Enter-Directory '/'; Write-Line 'fixed in' $Sh.Folder";
  const fixed = stored('lib.ps1').replace('\n} }\n', `\n${fix}\n} }\n`);
  const edited = new MemoryTree({ 'lib.sh': stored('lib.sh'), 'lib.ps1': fixed });
  expect(await edited.statuses()).toEqual({ 'lib.sh': 'merged' });
  const run = await runTranslated('bash ./lib.sh', { files: { 'lib.ps1': edited.text('lib.ps1') } });
  expect(run).toMatchObject({ status: 0, stdout: 'fixed in /\n', stderr: '' });
});
