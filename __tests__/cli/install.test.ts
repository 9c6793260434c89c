// The package as a user gets it, outside the checkout and with no network.
import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { folder, PROJECT, repository, Sandbox } from '../support/sandbox';

const manifest = require('../../package.json');

function npm(box, ...args) {
  const env = { npm_config_offline: 'true', npm_config_audit: 'false', npm_config_cache: folder().root };
  const run = box.run('sh', ['-c', 'npm "$@"', 'npm', ...args], { env });
  if (run.status !== 0) throw new Error(run.stderr);
  return run.stdout.trim();
}

beforeAll(() => npm(new Sandbox(PROJECT), 'run', 'types'));

/** A repository with what a clone of this one has, and no node_modules. */
function published() {
  const box = repository();
  for (const name of ['package.json', '.gitignore', ...manifest.files]) {
    fs.cpSync(`${PROJECT}/${name}`, box.path(name), { recursive: true });
  }
  box.commitAll();
  return box;
}

const USE = `import { type Finding, translate } from 'sh2ps';
const findings: readonly Finding[] = translate('echo hi', { indent: '  ' }).findings;
// @ts-expect-error: the types are real.
translate(findings);

import shtopw from 'sh2ps/shtopw';
const { defaultHandlers, defaultSymbol } = shtopw;
const handlers: shtopw.Handlers = {
  node: { If: (node, context) => defaultHandlers.node.CompoundList(node.then, context) },
  command: { ls: 'dir', [defaultSymbol]: (node) => [node.name.text] },
  variable: { HOME: (node) => String(node.parameter) },
};
shtopw('ls', { mode: 'bash' }, handlers).trim();
// @ts-expect-error: and so are these.
shtopw('ls', { mode: 'fish' });
`;

test.each([
  ['npm pack', (source) => source.path(npm(source, 'pack', '--silent'))],
  ['a git URL', (source) => `git+${pathToFileURL(source.root)}`],
])('from %s the CLI, init, the API and its types work', (_, specOf) => {
  const box = repository({ 'package.json': '{}', 'a.sh': 'echo a\n', 'use.ts': USE, 'use.mts': USE });
  npm(box, 'install', '--save-dev', specOf(published()));
  expect(npm(box, 'exec', '--', 'sh2ps', 'init')).not.toContain('not installed');
  box.commitAll();
  expect(box.tracked()).toContain('a.ps1');

  const print = "console.log(translate('echo hi').code)";
  expect(box.run('node', ['-e', `const { translate } = require('sh2ps'); ${print}`]).stdout).toContain("'hi'");
  expect(
    box.run('node', ['--input-type=module', '-e', `import { translate } from 'sh2ps'; ${print}`]).stdout,
  ).toContain("'hi'");
  const handled = "console.log(shtopw('a', {}, { command: { [defaultSymbol]: (node) => node.name.text + 'b' } }))";
  for (const args of [
    ['-e', `const shtopw = require('sh2ps/shtopw'), { defaultSymbol } = shtopw; ${handled}`],
    ['--input-type=module', '-e', `import shtopw, { defaultSymbol } from 'sh2ps/shtopw'; ${handled}`],
  ])
    expect(box.run('node', args).stdout).toContain("Invoke-Program 'ab'");
  expect(npm(box, 'exec', '--', 'shtopw', '-s', 'echo hi')).toContain("'hi'");
  const tsc = [
    `${PROJECT}/node_modules/typescript/bin/tsc`,
    '--noEmit',
    '--strict',
    '--module',
    'nodenext',
    'use.ts',
    'use.mts',
  ];
  expect(box.run('node', tsc)).toMatchObject({ status: 0, stdout: '' });

  expect(JSON.parse(box.read('node_modules/sh2ps/dist/config.schema.json')).properties).toHaveProperty('exclude');
  for (const name of ['unbash', 'simple-git', 'husky', 'bash-parser'])
    expect(box.read('node_modules/sh2ps/dist/licenses.txt')).toMatch(new RegExp(`^${name} \\d`, 'm'));
});
