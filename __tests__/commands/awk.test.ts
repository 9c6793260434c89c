import fc from 'fast-check';
import { compileAwk } from '../../src/compiler/awk/compile';
import { parseAwk } from '../../src/compiler/awk/parse';
import { Refusal } from '../../src/compiler/findings/refusal';
import * as ps from '../../src/compiler/powershell/build';
import { print } from '../../src/compiler/powershell/print';
import { translate } from '../../src/compiler/translate';
import { compile, runTranslated, testCases } from '../support/compare';

testCases('awk');

test('printing one field is one call', () => {
  const code = compile(`awk -F: '{print $2}' file`);
  expect(code).toContain("Write-AwkField 2 'file' -Separator ':'");
  expect(code).not.toContain('Invoke-Awk');
});

test('where mawk departs from POSIX, POSIX holds', async () => {
  const script = `awk 'BEGIN {s = "é😀b"; print length(s), index(s, "b"), substr(s, 3), 2 ^ 31, 100000 * 100000, "aa" ~ /^a{2}$/
    printf "%d %3s|\\n", 2 ^ 40, "é"}' | { read -r a; read -r b; echo "$a/\${b/é/e}"; }; printf 'a:b\\nc\\n' | awk -F: -v RS= '{print NF}'`;
  expect((await runTranslated(script)).stdout).toBe('3 3 b 2147483648 10000000000 1/1099511627776   e|\n3\n');
});

test.each([
  [`awk '{system("ls")}'`, /system needs a shell/],
  [`awk '{print | "sort"}'`, /writes to a command/],
  [`awk 'BEGIN {"date" | getline d}'`, /reads from a command/],
  [`awk '{print gensub(/a/, "b", 1)}'`, /gensub/],
  [`awk 'BEGIN {IGNORECASE = 1}'`, /only in gawk/],
  [`awk '{a[1]; print a}'`, /the array a/],
  [`awk '{print $1'`, /the end is unexpected/],
  [`awk "{ $1 }"`, /only at run time/],
  ['awk -f program', /-f is not translated/],
])('%s is reported', (script, message) => {
  expect(translate(script).findings).toMatchObject([{ severity: 'manual', message: expect.stringMatching(message) }]);
});

test.each([
  `v='1; print 2'; awk "BEGIN {print $v}"`,
  `v=-1; awk "BEGIN {print 2 $v}"`,
  `v='a" "b'; awk "BEGIN {print \\"$v\\"}"`,
  `v=a/b; awk "/$v/"`,
  `v='a b'; awk '/'$v'/'`,
  `v=n=1; awk '{print n}' "$v"`,
])('%s stops, as the value changes the program', async (script) => {
  const { stdout, stderr } = await runTranslated(`${script}; echo went on`);
  expect(stdout).toBe('');
  expect(stderr).toMatch(/^sh2ps: not translated: /);
});

function outcome(pieces) {
  try {
    print([compileAwk(parseAwk(pieces), []).block], '    ');
    return 'compiled';
  } catch (error) {
    if (error instanceof Refusal) return 'refused';
    throw error;
  }
}

test('random programs are compiled or refused, and never crash', () => {
  const words =
    `{ } ( ) [ ] ; , $ $1 NF FS a a[1] b f( 1 .5 1e999 "s" "\\ /r/ / /[/ = += ++ -- - ! ^ < > | ~ && ? : # \\ é in if else
    while for do print printf getline delete next exit return function BEGIN length split( sub( substr( sprintf(`.split(
      /\s+/,
    );
  const piece = fc.oneof(
    { weight: 20, arbitrary: fc.constantFrom(...words, ' ', '\n') },
    fc.constant(ps.variable('x')),
  );
  const samples = fc.sample(fc.array(piece, { maxLength: 8 }), { seed: 7, numRuns: 5000 });
  const outcomes = samples.flatMap((pieces) => [outcome(pieces), outcome(['function f(a) {', ...pieces, '}'])]);
  expect(new Set(outcomes)).toEqual(new Set(['compiled', 'refused']));
});

test.each(['(', '!', '$', '{', '1+', 'a=', 'a[', '2^', 'if (1) ', '1?1:', '1&&', '++$', 'getline<', '/[[:a:]'])(
  'a long run of %s is refused',
  (opening) => expect(outcome([`{${opening.repeat(20_000)}`])).toBe('refused'),
);
