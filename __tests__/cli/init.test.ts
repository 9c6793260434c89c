import fs from 'node:fs';
import { parse } from 'yaml';
import { PROJECT, repository } from '../support/sandbox';

const LINE = fs.readFileSync(`${PROJECT}/hooks/pre-commit`, 'utf8');
const WORKFLOW = '.github/workflows/sh2ps.yml';

function commitsSibling(box) {
  box.write({ 'a.sh': 'echo a\n' }).commitAll();
  return box.tracked().includes('a.ps1');
}

test('a new project gets husky, the hook and the workflow, and a second run changes nothing', () => {
  const box = repository({ 'package.json': '{\r\n\t"scripts": {\r\n\t\t"prepare": "make"\r\n\t}\r\n}\r\n' }).install();
  box.sh2ps('init');
  expect(box.read('.husky/pre-commit')).toBe(LINE);
  expect(box.read('package.json')).toMatch(/^\t\t"prepare": "make && husky"\r$/m);
  expect(JSON.parse(box.read('package.json')).devDependencies).toHaveProperty('husky');
  expect(parse(box.read(WORKFLOW)).permissions).toEqual({ contents: 'write', 'pull-requests': 'write' });
  expect(commitsSibling(box)).toBe(true);
  box.sh2ps('init');
  expect(box.git('status', '--porcelain')).toBe('');
});

test.each([
  ['touch ran', `touch ran\n${LINE}`],
  ['touch ran\r\n', `touch ran\n${LINE}`],
  ['#!/bin/sh\ntouch ran\nexit 0\n', `#!/bin/sh\n${LINE}touch ran\nexit 0\n`],
])('the husky hook %j and an existing workflow are kept', (hook, expected) => {
  const manifest = '{"scripts":{"prepare":"husky"},"devDependencies":{"husky":"9"}}';
  const box = repository({
    'package.json': manifest,
    '.husky/pre-commit': hook,
    '.github/workflows/ci.yml': '- uses: me/sh2ps@v1\n',
  });
  box.install().sh2ps('init');
  expect([box.read('.husky/pre-commit'), box.read('package.json'), box.has(WORKFLOW)]).toEqual([
    expected,
    manifest,
    false,
  ]);
  expect([commitsSibling(box), box.has('ran')]).toEqual([true, true]);
});

test("git's own hooks keep running, and keep their power to refuse", () => {
  const box = repository({ 'package.json': '{}' })
    .install()
    .write({ '.git/hooks/pre-commit': '#!/bin/sh\ntest ! -e refuse\n' });
  fs.chmodSync(box.path('.git/hooks/pre-commit'), 0o755);
  box.sh2ps('init');
  expect([commitsSibling(box), box.has('.husky'), box.read('package.json')]).toEqual([true, false, '{}']);
  expect(() => box.write({ refuse: '' }).commitAll()).toThrow();
});

test.each([
  ['lefthook.yml', '', /lefthook/],
  ['.pre-commit-config.yaml', '', /pre-commit/],
  ['.git/hooks/pre-commit', '#!/usr/bin/env python3\n', /run this line/],
])('%s is left alone, with advice', (file, content, advice) => {
  const box = repository().write({ [file]: content });
  expect(box.sh2ps('init').stdout).toMatch(advice);
  expect([box.read(file), box.has('.husky')]).toEqual([content, false]);
});

test('a package in a subfolder serves the whole repository', () => {
  const box = repository({ 'web app/package.json': '{}' }).install('web app');
  box.in('web app').sh2ps('init');
  expect(JSON.parse(box.read('web app/package.json')).scripts.prepare).toBe('cd .. && husky "web app/.husky"');
  expect(commitsSibling(box)).toBe(true);
});

test('with nothing installed the hook names this copy, until init is run after an install', () => {
  const box = repository();
  expect(box.sh2ps('init').stdout).toContain('not installed');
  expect(commitsSibling(box)).toBe(true);
  box.install().sh2ps('init');
  expect(box.read('.husky/pre-commit')).toBe(LINE);
});

test("the pre-commit framework's entry runs", () => {
  const [hook] = parse(fs.readFileSync(`${PROJECT}/.pre-commit-hooks.yaml`, 'utf8'));
  const [script, ...args] = hook.entry.split(' ');
  const box = repository({ 'a.sh': '' });
  expect(box.run(process.execPath, [`${PROJECT}/${script}`, ...args, 'a.sh']).status).toBe(1);
  expect([box.has('a.ps1'), hook.require_serial]).toEqual([true, true]);
});
