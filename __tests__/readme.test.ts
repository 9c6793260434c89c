// The examples of the README and of docs/syntax.md.
import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expectSameAsBash, runTranslated } from './support/compare';

const root = path.join(__dirname, '..');
const read = (file) => fs.readFileSync(path.join(root, file), 'utf8');
const blocks = (file, language) =>
  [...read(file).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)\n\`\`\``, 'gms'))].map((match) => match[1]);

test("the README's first command prints its before and after", () => {
  const command = blocks('README.md', 'sh')[0].split('#')[0];
  const output = execSync(command, { cwd: root, encoding: 'utf8' });
  for (const line of blocks('README.md', 'bash')[0].split('\n')) expect(read('examples/release.sh')).toContain(line);
  for (const line of blocks('README.md', 'powershell')[0].split('\n')) expect(output).toContain(line);
});

test('the example runs as under bash', async () => {
  expect((await expectSameAsBash(read('examples/release.sh'), { args: ['2.3.4'] })).stdout).toBe('RELEASE 2.3.4\n');
});

test("the example's committed sibling is fresh", () => {
  const report = JSON.parse(execSync('node dist/cli.js --check --format json', { cwd: root, encoding: 'utf8' }));
  expect(report.files).toMatchObject([{ source: 'examples/release.sh', findings: [] }]);
});

test('the directive of docs/syntax.md replaces its command', async () => {
  expect(await runTranslated(blocks('docs/syntax.md', 'bash')[0])).toMatchObject({
    status: 0,
    stdout: 'installed the Windows way\n',
  });
});

test('every link between the pages leads to a file', () => {
  const pages = ['README.md', ...fs.readdirSync(path.join(root, 'docs')).map((name) => `docs/${name}`)];
  const targets = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\(([\w./-]+)[#)]/g)].map((link) => path.join(path.dirname(page), link[1])),
  );
  expect(targets.filter((target) => !fs.existsSync(path.join(root, target)))).toEqual([]);
  expect(targets).toContain('docs/action.md');
});
