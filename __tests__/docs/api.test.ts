// The examples of the API pages, run as a user would run them.
import fs from 'node:fs';
import { runPowerShell } from '../support/powershell';
import { folder, PROJECT } from '../support/sandbox';

const page = (name) => fs.readFileSync(`${PROJECT}/docs/${name}.md`, 'utf8');
const block = (name, language) => page(name).split(`\`\`\`${language}\n`)[1].split('```')[0];

function runExample(name) {
  const box = folder({ 'example.js': block(name, 'js'), 'node_modules/.keep': '' });
  fs.symlinkSync(PROJECT, box.path('node_modules/sh2ps'), 'junction');
  const { stdout, stderr } = box.run(process.execPath, ['example.js']);
  expect(stderr).toBe('');
  return stdout;
}

test('docs/api.md prints what it says, and has every option and field', () => {
  expect(runExample('api')).toBe(block('api', 'text'));
  const types = fs.readFileSync(`${PROJECT}/src/compiler/options.ts`, 'utf8');
  for (const [, name] of types.matchAll(/^ {2}readonly (\w+)/gm)) expect(page('api')).toContain(`| \`${name}\``);
});

test('the result of docs/shtopw.md prints what it says', () => {
  const box = folder({ 'a.ps1': runExample('shtopw') });
  expect(runPowerShell(['-File', box.path('a.ps1')])).toEqual({
    status: 0,
    stdout: block('shtopw', 'text'),
    stderr: '',
  });
});

test('the commands of docs/shtopw.md run', () => {
  const box = folder({ 'build.sh': 'echo a\n', 'tools/b': '#!/bin/sh\n' });
  const commands = `shtopw() { node "$0" "$@"; }\n${block('shtopw', 'sh')}`;
  expect(box.run('sh', ['-ec', commands, `${PROJECT}/dist/shtopw-cli.js`])).toMatchObject({ status: 0, stderr: '' });
  expect(['out.ps1', 'tools/b.ps1', 'dist/b.ps1'].filter((name) => !box.has(name))).toEqual([]);
});
