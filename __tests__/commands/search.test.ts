import { translate } from '../../src/compiler/translate';
import { compile, expectSameAsBash, runTranslated, testCases } from '../support/compare';

testCases('patterns');
testCases('grep');
testCases('sed');

test('grep and sed keep their place across blocks of input', () => {
  const lines = Array.from({ length: 12_000 }, (_, at) => `line ${at + 1} of a long file`);
  const script = `
    grep -c 7 big; grep -n -B2 -A2 '00 ' big; grep -m 3000 1 big | sed -n '$p'
    sed 's/ .* / /' big; sed -n '2000,/6000/{/99 /p}' big; sed '$!N;s/\\n.*//' big; sed -i '$d' big`;
  return expectSameAsBash(script, { files: { big: lines.join('\n') } });
});

test("sed takes BSD's spellings of -i", async () => {
  const script = `echo a > f; sed -i '' s/a/b/ f; sed -i .bak -e s/b/c/ f; edit() { sed -i "$@"; }; edit '' s/c/d/ f; cat f f.bak`;
  expect(await runTranslated(script)).toMatchObject({ status: 0, stdout: 'd\nb\n', stderr: '' });
});

test.each([
  ["sed 's/^v//' f", "Edit-Line '^v' '' 'f'"],
  ["sed -n 's/.*: \\([0-9]*\\)$/\\1/p'", "Edit-Line '.*: ([0-9]*)$' '$1' -Print"],
  ["grep -q 'a\\|b.txt' f", "Select-Line 'a|b.txt' 'f' -Quiet"],
  ["grep -oE '[0-9]+(\\.[0-9]+)*'", "Select-Line '[0-9]+(\\.[0-9]+)*' -Only"],
  ['f=$(cat); echo "${f##*/}"', "-creplace '(?s)^.*/'"],
  ['f=$(cat); echo "${f%.*}"', "-creplace '\\.[^.]*\\z'"],
  ['f=$(cat); if [[ $f == *.txt ]]; then echo text; fi', "-clike '*.txt'"],
])('%s reads plainly', (script, code) => {
  expect(compile(script)).toContain(code);
});

test.each([
  ["sed 'e date'", 'unsupported-usage', /runs its text in a shell/],
  ["sed 's/a/b'", 'unsupported-usage', /a \/ is missing/],
  ["sed 'b nowhere'", 'unsupported-usage', /no label nowhere/],
  ["sed 's/a/\\1/'", 'unsupported-usage', /group that is not there/],
  ['sed "y/$1/b/"', 'unsupported-usage', /y holds a value/],
  ['sed -f program', 'unsupported-flag', /sed -f/],
  ["grep 'a\\('", 'unsupported-pattern', /never closed/],
  ["grep '[[:nothing:]]'", 'unsupported-pattern', /no character class/],
  ["grep -P 'a++'", 'unsupported-pattern', /nothing like \+\+/],
  ['grep -r --exclude=a --include=b x', 'unsupported-usage', /--exclude before --include/],
  ['grep --color=sometimes x', 'unsupported-flag', /no choice sometimes/],
])('%s is reported', (script, code, message) => {
  expect(translate(script, {}).findings).toMatchObject([{ code, message: expect.stringMatching(message) }]);
});

test.each([
  ['sed "s/a/$1/"', 'b/;s/b/c'],
  ['sed "s/a/$1/"', 'b/w '],
  ['sed -n "${1}p"', '1,2'],
  ['sed "/$1/d"', 'a/p;/b'],
  ['sed "a $1"', 'one\np'],
  ["sed 's/a/'$1'/'", 'two words'],
  ['sed "$1"', '2d'],
  ['grep "$1"', '-v'],
  ['grep -P "$1"', 'a++'],
])('%s stops for the value %j', async (command, value) => {
  const result = await runTranslated(`echo a | ${command}; echo after`, { args: [value] });
  expect(result).toMatchObject({ stdout: '', stderr: expect.stringContaining('not translated') });
  expect(result.status).not.toBe(0);
});
