import fs from 'node:fs';
import path from 'node:path';
import { mark, markerKey, readStamp, stamp } from '../../src/action/markers';
import { renderChanges, renderFindings } from '../../src/report/markdown';
import { code, codeBlock, prose, urlPath } from '../../src/report/markdown-text';
import { succeed, withGitHub } from '../support/github/workflow';

test.each([
  [code, 'a `b`', '`` a `b` ``'],
  [code, 'a|<b>', '<code>a&#124;&#60;b&#62;</code>'],
  [code, 'a\nb\u202e', '`a\\nb\\u202e`'],
  [prose, 'Write `# ps1: CODE`.', 'Write `# ps1: CODE`.'],
  [
    prose,
    'Fixes #12, (@octocat) GH-3 https://example.com :tada:',
    'Fixes `#12`, (`@octocat`) `GH-3` `https://example.com` `:tada:`',
  ],
  [prose, '<img> [a](b) *c* |\n- d', '\\<img\\> \\[a\\](b) \\*c\\* \\|<br>\\- d'],
  [prose, 'a ` b', 'a `` ` `` b'],
  [urlPath, 'a b/(c)#|.sh', 'a%20b/%28c%29%23%7C.sh'],
  [(text) => codeBlock(text, 'bash'), '```\n@a', '````bash\n```\n@a\n````'],
])('text stays text (%#)', (render, text, markdown) => {
  expect(render(text)).toBe(markdown);
});

test('what does not fit is counted, and the most severe findings stay', () => {
  const finding = { code: 'c', severity: 'note', line: 1, column: 1, text: 'é'.repeat(500), message: 'm', fix: 'f' };
  const scripts = Array.from({ length: 200 }, (_, n) => ({
    source: `${n}.sh`,
    target: `${n}.ps1`,
    change: 'added',
    revision: 'main',
    findings: [n === 199 ? { ...finding, severity: 'manual' } : finding],
  }));
  const page = { repositoryUrl: 'https://example.com/a/b', limit: 5000 };
  for (const text of [renderChanges(scripts, page), renderFindings(scripts, page)]) {
    expect(Buffer.byteLength(text)).toBeLessThanOrEqual(page.limit);
    expect(text.match(/\/blob\//g).length + Number(/(\d+) more/.exec(text)[1])).toBe(200);
  }
  expect(renderFindings(scripts, page)).toContain('199.sh');
});

test('markers keep their stored form, and count only at the start of a text', () => {
  expect(mark('comment', 'Text', 'abc')).toBe('<!-- sh2ps:v1 comment abc -->\nText');
  expect(markerKey('comment', '<!-- sh2ps:v1 comment abc -->\r\nText')).toBe('abc');
  expect(markerKey('summary', '> <!-- sh2ps:v1 summary -->')).toBeUndefined();
  expect(stamp('Subject', { source: 'a', tree: 'b' })).toBe('Subject\n\nSh2ps-Commit: v1 a b\n');
  expect(readStamp('Subject\n\nSh2ps-Commit: v1 a b\n')).toEqual({ source: 'a', tree: 'b' });
});

// After a change of wording: UPDATE_DOCS=1 npx jest action/markdown
test('docs/review-example.md shows what the Action posts for its script', () => {
  const file = path.resolve(__dirname, '../../docs/review-example.md');
  const page = fs.readFileSync(file, 'utf8');
  const [, script] = /```bash\n(.*?)```/s.exec(page);
  return withGitHub({ 'setup.sh': script }, async (github) => {
    await succeed(github);
    const posts = {
      'The pull request': github.pulls[0],
      'The review': github.reviews[0],
      'An inline comment': github.comments[0],
    };
    const sections = Object.entries(posts).map(([title, { body }]) => {
      const shown = body.replace(/^<!--.*\n/, '').replace(/\(http:[^)]+\)/g, '(#the-script)');
      return `## ${title}\n\n${shown}\n`;
    });
    const expected = page.slice(0, page.indexOf('## The pull request')) + sections.join('\n');
    if (process.env.UPDATE_DOCS) fs.writeFileSync(file, expected);
    expect(fs.readFileSync(file, 'utf8')).toBe(expected);
  })();
});
