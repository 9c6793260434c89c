import { showProgress } from '../../src/report/progress';
import { sarifReport } from '../../src/report/sarif';
import { terminalReport, wantsColour } from '../../src/report/terminal';

const finding = {
  code: 'unsupported-flag',
  severity: 'manual',
  line: 2,
  column: 5,
  text: '-Z',
  message: 'No -Z.',
  fix: 'Drop it.',
};
const report = (more = {}) => ({
  source: 'a b.sh',
  target: 'a b.ps1',
  status: 'created',
  findings: [finding],
  sourceText: 'echo\n\tls -Z x\n',
  ...more,
});

test('text underlines the construct in its line', () => {
  expect(terminalReport([report()], false).split('\n')).toEqual([
    'created a b.ps1',
    'a b.sh:2:5: manual: No -Z. [unsupported-flag]',
    '    2 | \tls -Z x',
    '      | \t   ^^',
    '  fix: Drop it.',
    '1 file: 1 created. Findings: 1 manual.',
    '',
  ]);
});

test('the carets stay under the construct in a very long line', () => {
  const long = report({
    sourceText: `\n${'x'.repeat(5000)}-Z${'y'.repeat(5000)}`,
    findings: [{ ...finding, column: 5001 }],
  });
  const [, , text, carets] = terminalReport([long], false).split('\n');
  expect(text.length).toBeLessThan(200);
  expect(carets.indexOf('^^')).toBe(text.indexOf('-Z'));
});

test('names and script text reach neither the terminal nor a workflow as commands', () => {
  const text = terminalReport([report({ source: '::error::\x1b[2J\n::x', sourceText: '\n##[group]\x07' })], false);
  expect(text).not.toMatch(/^\s*::|##\[|(?![\n\t])\p{Cc}/mu);
});

test('colour needs a terminal and yields to NO_COLOR', () => {
  expect(terminalReport([report()], true)).toContain('\x1b[33mmanual:');
  const cases = [
    [true, {}],
    [false, {}],
    [true, { NO_COLOR: '1' }],
    [true, { TERM: 'dumb' }],
    [false, { FORCE_COLOR: '1' }],
  ];
  expect(cases.map(([isTTY, env]) => wantsColour({ isTTY }, env))).toEqual([true, false, false, false, true]);
});

test.each([
  [true, 1000, ['\r\x1b[KTranslating 1 of 2 scripts', '\r\x1b[K']],
  [true, 1, []],
  [false, 1000, []],
])('progress on a terminal (%s) at %d ms a script', (isTTY, step, expected) => {
  const written = [];
  let clock = 0;
  const progress = showProgress(
    () => ({ isTTY, write: (text) => written.push(text) }),
    () => clock,
  );
  for (const done of [1, 2]) {
    clock += step;
    progress(done, 2);
  }
  expect(written).toEqual(expected);
});

test('SARIF has a rule and a region for each finding, and a result for a failed check', () => {
  const { version, runs } = JSON.parse(sarifReport([report({ status: 'stale' })]));
  const [{ tool, results }] = runs;
  expect(version).toBe('2.1.0');
  expect(results.map(({ ruleId, level }) => [ruleId, level])).toEqual([
    ['stale-sibling', 'error'],
    ['unsupported-flag', 'warning'],
  ]);
  expect(tool.driver.rules.map(({ id }) => id)).toEqual(expect.arrayContaining(['stale-sibling', 'unsupported-flag']));
  expect(results[1].locations[0].physicalLocation).toEqual({
    artifactLocation: { uri: 'a%20b.sh' },
    region: { startLine: 2, startColumn: 5, endLine: 2, endColumn: 7, snippet: { text: '-Z' } },
  });
});
