import fs from 'node:fs';
import { findingsPage } from '../../scripts/docs-findings';
import { USAGE } from '../../src/cli/options';
import { CONFIG_KEYS, DEFAULT_VENDORED } from '../../src/sync/config-schema';
import { PROJECT, repository } from '../support/sandbox';

const page = (name) => fs.readFileSync(`${PROJECT}/docs/${name}.md`, 'utf8');
const block = (language) => page('cli').split(`\`\`\`${language}\n`)[1].split('\n```')[0];

test('docs/findings.md is fresh (npm run docs:findings)', () => {
  expect(page('findings')).toBe(findingsPage());
});

test('docs/cli.md has every option and key', () => {
  for (const name of [...USAGE.match(/--[a-z-]+/g), ...Object.keys(CONFIG_KEYS), ...DEFAULT_VENDORED]) {
    expect(page('cli')).toContain(`\`${name}`);
  }
});

test('the commands of docs/cli.md run under its configuration', () => {
  const box = repository({ 'build.sh': 'python3 x\n', 'tools/a.sh': '', 'sh2ps.config.json': block('json') });
  box.commitAll();
  for (const line of block('sh').split('\n')) {
    expect([line, box.sh2ps(...line.replace(/ *#.*/, '').split(' ').slice(1)).status]).toEqual([line, 0]);
  }
  expect(box.read('build.ps1')).toContain("'py'");
});
